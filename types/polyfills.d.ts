// The members that `/polyfills` adds and that TypeScript's DOM library lacks as of 5.9.

declare global {
  interface CommandEvent extends Event {
    readonly command: string
    readonly source: Element | null
  }

  interface HTMLButtonElement {
    command: string
    commandForElement: Element | null
  }

  interface HTMLDialogElement {
    closedBy: string
  }

  interface ToggleEvent {
    readonly source: Element | null
  }
}

export {}
