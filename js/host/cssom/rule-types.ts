/** Values of a rule's `type`. Not every host has the constants on its class. */
export const enum RuleType {
  Media = 4,
  Page = 6,
  Keyframes = 7,
}
