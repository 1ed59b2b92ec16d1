// Where verify mode and the statistics listen to the engine. None of this is public.
import type {Question} from '../../protocol/generated'

type QuestionListener = (question: Question) => void
type StyleListener = (element: Element, property: string, value: string) => void

export const questionListeners: QuestionListener[] = []
/** Told what was replaced, when upstream answers a call. */
const fallbackListeners: ((what: string) => void)[] = []
/** Told of each computed value that the engine gives in place of the host. */
export const styleListeners: StyleListener[] = []

export const addQuestionListener = (listener: QuestionListener): void =>
  void questionListeners.push(listener)
export const addFallbackListener = (listener: (what: string) => void): void =>
  void fallbackListeners.push(listener)
export const addStyleListener = (listener: StyleListener): void =>
  void styleListeners.push(listener)

export function reportFallback(what: string): void {
  for (let index = 0; index < fallbackListeners.length; index++) fallbackListeners[index]?.(what)
}
