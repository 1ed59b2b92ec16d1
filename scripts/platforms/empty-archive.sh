#!/bin/sh
# Stands in for `ar` and MSVC's `lib` in a type check, which links nothing.
case $1 in
  -out:*) : >"${1#-out:}" ;;
  *) : >"$2" ;;
esac
