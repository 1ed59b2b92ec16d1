/** What a terminal would act on: controls but for tabs and line feeds, and bidirectional overrides. */
const CONTROLS = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu

export const escapeControls = (markup: string): string =>
  markup.replace(CONTROLS, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
