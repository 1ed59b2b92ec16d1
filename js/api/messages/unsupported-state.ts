// Words the refusal of a state filter that the role does not support.
import type {State} from '../../protocol/generated'

/** The states that say "this one is on", which people mix up. */
const ALIKE: State[] = ['checked', 'selected', 'pressed']

/** `supports` is given only where failures explain themselves. */
export function unsupportedStateMessage(
  role: string,
  state: State,
  supports?: (state: State) => boolean,
): string {
  if (state === 'level') return `Role "${role}" cannot have "level" property.`
  const refusal = `"aria-${state}" is not supported on role "${role}".`
  const meant = supports && ALIKE.includes(state) && ALIKE.find(supports)
  return meant
    ? `${refusal}\n\nThat role is ${meant}, not ${state}: use the ${meant} option.`
    : refusal
}
