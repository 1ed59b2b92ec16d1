export const HELP = `Testing Library's queries on HTML files.

Usage:
  ferret-dom query <query> [options] [path...]     Print the elements that match
  ferret-dom roles [--hidden] [options] [path...]  Print each element's role and name
  ferret-dom tree [options] [path...]              Print the accessibility tree as YAML
  ferret-dom doctor                                Check that a project's tests use ferret-dom
  ferret-dom compare -- <test command>             Time a suite on upstream and on ferret-dom

A path is a file, a folder, or - for standard input, which is also the default. A folder
gives its .html, .htm, .xhtml, .xht, .mhtml, .mht and .eml files, also if they end in .gz.

A query is one of these. TEXT is exact text, or a pattern such as /save/i.
  --role ROLE            with any of:
      --name TEXT  --description TEXT  --level N  --current VALUE
      --checked  --selected  --pressed  --expanded  --busy  (or --no-checked, and so on)
      --disabled         with --semantics browser
      --hidden           include elements that are not accessible
  --text TEXT            --label TEXT         (both take --selector CSS)
  --placeholder TEXT     --alt TEXT           --title TEXT
  --display-value TEXT   --test-id TEXT

Options:
  --json                 Print one JSON array
  --sheet FILE           Apply a style sheet; may be repeated
  --no-linked-sheets     Leave out the sheets of <link> and @import
  --site-root FOLDER     Where a URL such as /assets/app.css starts from
  --content-type TYPE    Read the pages as text/html, application/xhtml+xml,
                         multipart/related (MHTML) or message/rfc822 (e-mail)
  --semantics NAME       compatible (the default) or browser
  --encoding NAME        Read the pages in this encoding, whatever they declare
  --max-bytes N          The largest page, once unpacked (67108864)
  --max-depth N          The deepest nesting (4096)
  --max-attributes N     The most attributes on one tag (4096)
  -h, --help             Print this text
  -v, --version          Print the version

Exit code: 0 if something was found, 1 if nothing was, 2 if there was an error.

Example:
  ferret-dom query --role button --name /save/i pages/*.html`
