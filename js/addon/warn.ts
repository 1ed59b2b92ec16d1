/** Says why upstream answers. */
export function warnOfFallback(error: Error): void {
  console.warn(
    `${error.message}\nUpstream's slower JavaScript answers instead. ` +
      'Run `npx ferret-dom doctor` for the fix, or set FERRET_DOM=js to silence this warning.',
  )
}
