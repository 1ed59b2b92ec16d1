// Generated from src/protocol by `npm run protocol`. Do not edit.

/** One request of a table, as it is sent: its arguments under its name. */
export type Sent<Table extends Record<keyof Table, { args: object }>> = { [Kind in keyof Table]?: Table[Kind]['args'] };

export const BOX_FAMILIES = [["margin","margin"],["padding","padding"],["border","border"],["box","box"],["width","width"],["height","height"],["min","min"],["max","max"],["inset","inset"],["top","inset"],["right","inset"],["bottom","inset"],["left","inset"],["direction","direction"]] as const;

export type ContentType = "text/html" | "application/xhtml+xml" | "multipart/related" | "message/rfc822";

export const DEFAULT_LIMITS = {"bytes":67108864,"depth":4096,"attributes":4096} as const;

export const DEFERRED_ATTRIBUTES = ["class","style","d","fill","focusable","points","viewBox"] as const;

export const DEFERRED_PREFIX = "data-" as const;

export const enum Edit { REMOVE = 0, ADD_DOCUMENT = 1, ADD_FRAGMENT = 2, ADD_ELEMENT = 3, ADD_TEXT = 4, UPDATE_ELEMENT = 5, UPDATE_TEXT = 6, ATTACH_SHADOW = 7 }

export const enum ElementFlag { HTML = 0, SVG = 1, MATHML = 2, OTHER_NAMESPACE = 3, HAS_PREFIX = 4, IS_SHADOW_HOST = 8, IS_PARTIAL = 16 }

export type EmptyName = "hidden" | "prohibited" | "rowOutsideGrid" | "contentNotUsed" | "hiddenContent" | "unknownLabelId" | "noText";

export type Envelope = { operation: Operation, options: Options,
/**
 * Given once the engine has asked for styles, and the host's sheets have been sent.
 */
styles?: StyleContext, answers: Array<[Question, Value]>,
/**
 * Whether the response is to have its `reads`.
 */
listsReads: boolean,
/**
 * From the last response, unless the tree has changed since.
 */
shortlist?: Array<NodeId>, };

/**
 * The `code` of an error that the addon throws.
 */
export type ErrorCode = "bad-input" | "too-complex" | "bad-message" | "panic";

/** What can be asked of each of some nodes. */
export interface FactTable {
  name: { args: Record<never, never>, reply: string }
  /** The name, except that every row is named from its content, as queries name it. */
  queryName: { args: Record<never, never>, reply: string }
  nameOrigin: { args: Record<never, never>, reply: NameOrigin }
  /** The `text-transform` that changes the case of the element's text, if one does. */
  caseSource: { args: Record<never, never>, reply: StyleSource | null }
  description: { args: Record<never, never>, reply: string }
  roles: { args: Record<never, never>, reply: Array<string> }
  implicitRoles: { args: Record<never, never>, reply: Array<string> }
  hasRole: { args: { role: string }, reply: boolean }
  /** Why the element lacks a role. */
  roleMismatch: { args: { role: string }, reply: RoleMismatch }
  state: { args: { state: State }, reply: Value }
  inaccessible: { args: Record<never, never>, reply: boolean }
  hidesSubtree: { args: Record<never, never>, reply: boolean }
  /** Why role queries leave the element out, outermost cause first. Empty if they do not. */
  whyInaccessible: { args: Record<never, never>, reply: Array<HiddenReason> }
  /** Why `toBeVisible` fails, if it does. */
  whyInvisible: { args: Record<never, never>, reply: HiddenReason | null }
  /** The elements that the node is inside, innermost first, as queries see the tree. */
  ancestors: { args: Record<never, never>, reply: Array<NodeId> }
  /** Computed values, with `null` where only the host knows one. */
  styles: { args: { properties: Array<Property> }, reply: Array<string | null> }
  /** For the pop-up or the box families. `null` if only the host knows any of them. */
  layout: { args: { boxes: boolean }, reply: Array<LayoutDeclarations> | null }
  /** A computed value outside the document, on jsdom up to 29. `null` if only the host knows it. */
  detachedStyle: { args: { property: Property }, reply: string | null }
  labelText: { args: Record<never, never>, reply: string }
  labelElements: { args: Record<never, never>, reply: Array<NodeId> }
  labels: { args: { container: NodeId, selector: SelectorOption }, reply: Array<Label> }
  /** Why a `label` labels nothing, if that is so. */
  labelFault: { args: Record<never, never>, reply: LabelFault | null }
}

/**
 * Why the engine has to ask the host for a style.
 */
export type FallbackReason = "replaced-get-computed-style" | "outside-document" | "shadow-host" | "unknown-default" | "conditional-rule" | "unusual-value" | "competing-rules";

/**
 * The element looked at; the node whose text it is, which a function matcher is given; and the
 * text, or `null` for a certain match.
 */
export type Find = [NodeId, NodeId, string | null];

export const HOST_COMPAT_PROPERTIES = ["display","visibility","opacity","pointer-events","position","float"] as const;

export type HiddenCause = { "kind": "hiddenAttribute" } | { "kind": "hiddenUntilFound" } | { "kind": "ariaHidden" } | { "kind": "ariaHiddenByInternals" } | { "kind": "inertAttribute" } | { "kind": "outsideModal" } | { "kind": "closedPopover" } | { "kind": "closed" } | { "kind": "style", source: StyleSource, } | { "kind": "noSlot" } | { "kind": "skipsChild" } | { "kind": "notRendered" };

export type HiddenReason = {
/**
 * The element that `cause` speaks of: the hidden one, or an ancestor.
 */
culprit: NodeId, cause: HiddenCause, };

/**
 * Name, value, and whether it is important.
 */
export type HostDeclaration = [string, string, boolean];

/**
 * How this host behaves, as JavaScript found by trying it.
 */
export type HostQuirks = {
/**
 * The same for hosts that have the same default styles.
 */
fingerprint: string,
/**
 * `labels` follows the HTML standard.
 */
standardLabels: boolean,
/**
 * Each read of `labels` adds the label around a control that has an id once more.
 */
growsLabels: boolean,
/**
 * `getElementById` misses an id that was changed through its attribute node.
 */
keepsStaleIds: boolean,
/**
 * The host computes styles in a scratch document, which costs little.
 */
stylesProbes: boolean,
/**
 * Rules are plain data, and the cascade is one pass over the document's sheets that ignores
 * shadow trees, as up to jsdom 26.
 */
hasPlainCssom: boolean,
/**
 * `:not(a).b:not(c)` matches without `.b`.
 */
skipsBetweenFunctions: boolean,
/**
 * The cascade of jsdom up to 21.0. It asks each rule for `visibility`, listed or not, and
 * may miss `:root`, `:focus` and the like.
 */
hasOldCascade: boolean,
/**
 * A selector ends at the first character that the host does not know, as up to happy-dom 20.0.
 */
cutsSelectorsShort: boolean,
/**
 * `matches` is right about `:where(.a > :not(:last-child))`, after an edit too.
 */
readsWrappedSelectors: boolean,
/**
 * A computed `display` or `visibility` is known to keep its `var()`.
 */
keepsVariables: boolean, };

/**
 * A rule of the host's CSSOM that may set a property that the engine tracks.
 */
export type HostRule = { selector: string,
/**
 * The selectors of the rules that it is nested in, outermost first. `@scope` counts as `*`.
 */
parents?: Array<string>,
/**
 * Inside `@media`, `@layer` or the like, or in a sheet that some hosts leave out.
 */
conditional: boolean,
/**
 * Left out until a request needs them, where a host is slow to give them.
 */
declarations?: Array<HostDeclaration>, };

/**
 * What comes before the block of one of the host's rules, and whether a script has changed it.
 */
export type HostRuleHead = [string, boolean];

/**
 * What one declaration block of a host's rule says now.
 */
export type HostStyle = {
/**
 * The host keeps values as they were written, and does not print them in its own way.
 */
isVerbatim: boolean,
/**
 * `display` and `visibility` if they are set. If verbatim, all that the spec cascade reads.
 */
values: Array<[string, string]>, };

/**
 * What a custom element's definition and its `ElementInternals` say.
 */
export type Internals = { isFormAssociated: boolean,
/**
 * The defaults for `role` and `aria-*`, by attribute name.
 */
aria: Array<[string, string]>,
/**
 * For `:state()`.
 */
states: Array<string>, };

export type Label = { text: string,
/**
 * The first control inside the label.
 */
control: NodeId | null, };

/**
 * Why a `label` element labels no control, or does not count for the one that it labels.
 */
export type LabelFault = { "kind": "noTarget" } | { "kind": "unknownId" } | { "kind": "notLabelable", target: NodeId, } | { "kind": "repeatedId", first: NodeId, control: NodeId, } | { "kind": "overridden", control: NodeId, } | { "kind": "unknownLabelId", control: NodeId, } | { "kind": "formAssociated", control: NodeId, };

/**
 * What the rules that match an element declare for one family of properties, in their order.
 */
export type LayoutDeclarations = { family: string,
/**
 * `null` if the value depends on more than those and the tag.
 */
declarations: Array<HostDeclaration> | null, };

/**
 * Bounds on a page. The HTML parsing algorithm is quadratic in depth and in attributes.
 */
export type Limits = { bytes: number, depth: number, attributes: number, };

/**
 * Properties that change with no mutation record, or that hosts read in their own ways.
 */
export type LiveProperty = "value" | "checked" | "indeterminate" | "selected" | "hidden" | "type" | "valid" | "defined" | "formAssociated" | "internalsRole";

/**
 * What the event loop has under way.
 *
 * JavaScript knows which pipes, wakers and watchers are the runner's own, and takes those off.
 */
export type LoopActivity = {
/**
 * Requests to the system and the thread pool, and callbacks that are ready to run.
 */
finite: number,
/**
 * Connections, processes and the like, which may or may not have anything more to say.
 */
open: number, pipes: number, wakers: number, fileWatchers: number,
/**
 * How many events the loop has handled since it started.
 */
events: number, };

/**
 * With no test, as for a function or a custom normaliser, every text goes back to JavaScript.
 */
export type Matcher = { test?: TextTest, trim: boolean, collapse: boolean, };

export const NEVER_DEFERRED = "data-testid" as const;

export type NameOrigin = {
/**
 * The step of the name computation that gave the result, even an empty one.
 */
source: NameSource | null,
/**
 * `null` if the name is not empty.
 */
whyEmpty: EmptyName | null, };

export type NameSource = "aria-labelledby" | "aria-label" | "label" | "markup" | "content" | "tooltip";

export type Namespace = "html" | "svg" | "mathml" | "other";

export type NodeId = number;

/** What the nodes of a parsed page read, in place of a DOM. */
export interface NodeReadTable {
  record: { args: Record<never, never>, reply: NodeRecord }
  textContent: { args: Record<never, never>, reply: string }
  outerHtml: { args: Record<never, never>, reply: string }
  innerHtml: { args: Record<never, never>, reply: string }
  /** `outerHTML`, if the element had no children. */
  emptyHtml: { args: Record<never, never>, reply: string }
  property: { args: { name: LiveProperty }, reply: Value }
  selectedOptions: { args: Record<never, never>, reply: Array<NodeId> }
  byId: { args: { id: string }, reply: NodeId | null }
  matches: { args: { selector: string }, reply: boolean }
  closest: { args: { selector: string }, reply: NodeId | null }
  selectFirst: { args: { selector: string }, reply: NodeId | null }
  selectAll: { args: { selector: string }, reply: Array<NodeId> }
}

/**
 * All that is known of one node without looking at others.
 */
export type NodeRecord = { nodeType: 1 | 3 | 8 | 9 | 10 | 11,
/**
 * An element's local name, a doctype's name, or the data of a text or a comment.
 */
text: string, namespace: Namespace | null, attributes: Array<[string, string]>, line: number, parent: NodeId | null, first: NodeId | null, next: NodeId | null, previous: NodeId | null, content: NodeId | null, shadowRoot: NodeId | null, host: NodeId | null, };

export type Operation = { "request": Sent<RequestTable> } | { "describe": { fact: Sent<FactTable>, nodes: Array<NodeId>, } };

/**
 * The user's configuration, as far as it changes answers.
 */
export type Options = {
/**
 * `computedStyleSupportsPseudoElements`.
 */
pseudoElements: boolean, semantics: Semantics,
/**
 * Answer as jest-dom's matchers do, where they differ from upstream's queries.
 */
jestDom: boolean, };

export type OutlineDetails = {
/**
 * Only what is set.
 */
states: Array<[string, Value]>, props: Array<[string, string]>, };

/**
 * The accessibility tree is a flat list of these, so that no depth overflows a stack. An object
 * for each element would take more memory than a parsed page does.
 */
export type OutlineToken = NodeId | string | OutlineDetails | null;

export const POPUP_FAMILIES = [["position","position"],["overflow","overflow"],["transform","transform"],["translate","translate"],["scale","scale"],["rotate","rotate"],["perspective","perspective"],["contain","contain"],["container","container"],["will","will-change"],["filter","filter"],["backdrop","backdrop-filter"],["animation","animation"],["transition","transition"],["z","z-index"]] as const;

/**
 * Why a page may not be what a browser would show.
 */
export type ParseWarning = { "kind": "unreadSheet", line: number, href: string, url: string, problem: SheetProblem, } | { "kind": "notXhtml", line: number, cause: string, } | { "kind": "undeclaredEntity", line: number, name: string, } | { "kind": "unreadPart", line: number, } | { "kind": "unknownCharset", line: number, label: string, };

export type ParserOptions = {
/**
 * A label from the Encoding Standard. Applies to bytes, and overrides all that they say.
 */
encoding?: string, limits: Limits,
/**
 * Whether `<template shadowrootmode>` makes a shadow root, as in a browser but not in jsdom.
 */
shadowRoots: boolean,
/**
 * Overrides what a page's name and its first bytes say.
 */
contentType?: ContentType, skipsLinkedSheets: boolean,
/**
 * The absolute path of the folder that a URL such as `/app.css` starts from.
 */
siteRoot?: string, };

/**
 * Sent only under browser semantics. Each message replaces the last, and holds until the next edit.
 */
export type PlatformState = {
/**
 * The open modal dialogs, topmost last.
 */
modals: Array<NodeId>,
/**
 * The popovers that are showing.
 */
popovers: Array<NodeId>,
/**
 * The innermost element under the pointer.
 */
hovered: NodeId | null, internals: Array<[NodeId, Internals]>,
/**
 * An element, an attribute such as `aria-labelledby`, and the elements set in place of its ids.
 */
references: Array<[NodeId, string, Array<NodeId>]>, };

/**
 * The properties that the host-compatible cascade computes.
 */
export type Property = "display" | "visibility" | "opacity" | "pointer-events" | "position" | "float";

export type PseudoElement = "before" | "after" | "marker";

export type Question = { "kind": "matches", node: NodeId, selector: string, } | { "kind": "style", node: NodeId, property: Property, access: StyleAccess, reason: FallbackReason, } | { "kind": "pseudoContent", node: NodeId, pseudo: PseudoElement, } | { "kind": "defaultStyle", probe: StyleProbe, } | { "kind": "property", node: NodeId, name: LiveProperty, } | { "kind": "related", node: NodeId, relation: Relation, };

export type Relation = "labels" | "foreignLabels" | "control" | "selectedOptions" | "chosenOptions" | "assignedNodes" | "focused" | "target" | { "byId": string } | { "byIdSelector": string };

/**
 * The rules of a list that may matter to the host-compatible cascade, going by the sheet's text.
 */
export type RelevantRules = {
/**
 * How many rules the list has in all.
 */
count: number,
/**
 * Each index, with the same for the rules inside it if it is a group such as `@media`.
 */
rules: Array<[number, RelevantRules | null]>, };

/** The requests about a page as a whole. */
export interface RequestTable {
  /** The texts of one kind that match, or that JavaScript has to judge. */
  find: { args: { source: TextSource, scope: Scope, matcher: Matcher }, reply: Array<Find> }
  byRole: { args: { query: RoleQuery, scope: Scope }, reply: RoleMatches }
  /** The roles of some elements and of all below them, each with the index of its root. */
  listRoles: { args: { roots: Array<NodeId>, hidden: boolean }, reply: Array<[number, NodeId, string]> }
  /** The accessibility tree of a node and all below it. */
  outline: { args: { root: NodeId }, reply: Array<OutlineToken> }
  /** A node and all below it, or nothing if they are more than `limit`. */
  subtree: { args: { root: NodeId, limit: number }, reply: Array<NodeId> }
  /** Cuts a sheet into its outermost rules, and pairs those with the host's. */
  splitSheet: { args: { text: string, rules: Array<HostRuleHead> }, reply: Array<RuleText> }
  relevantRules: { args: { text: string }, reply: RelevantRules }
  /** Whether the host's rule says something that the text it was parsed from does not. */
  wasRuleEdited: { args: { text: string, styles: Array<HostStyle> }, reply: boolean }
  /** Shows that a panic is survived. */
  panic: { args: Record<never, never>, reply: null }
}

export type Response<T> = { step: Step<T>,
/**
 * The nodes that upstream would read on its way to this answer, on which a test may have mocks.
 */
reads: Array<NodeId>,
/**
 * The elements that a search still has to look at when the request comes again.
 */
shortlist: Array<NodeId> | null, };

export type RoleMatches = { nodes: Array<NodeId>,
/**
 * The filters that count. `valuetext` is a matcher, and left to JavaScript.
 */
applied: Array<State>,
/**
 * The first filter that the role does not support.
 */
unsupported: State | null, };

/**
 * Why an element lacks the role that a query asked for.
 */
export type RoleMismatch = { "kind": "writtenWithoutName" } | { "kind": "writtenOutsideContainer", container: string, } | { "kind": "presentationConflict" } | { "kind": "onlyFallback" } | { "kind": "overridden" } | { "kind": "otherRole", role: string, } | { "kind": "inputType", type: string, } | { "kind": "linkWithoutHref" } | { "kind": "unnamedLandmark" } | { "kind": "landmarkNamedByTitle" } | { "kind": "svgWithoutRole" } | { "kind": "setByInternals" } | { "kind": "decorative" } | { "kind": "noRole" };

export type RoleQuery = { role: string, fallbacks: boolean,
/**
 * In the order in which upstream checks that the role supports them.
 */
states: Array<[State, Value]>, };

/**
 * One outermost rule of a sheet's text.
 */
export type RuleText = { text: string,
/**
 * The index of the host's rule for it, if the host kept one.
 */
hostRule: number | null,
/**
 * Every host parses such a rule and keeps it.
 */
isPlain: boolean,
/**
 * It has nesting or a newer at-rule. The parsers of older hosts can misread those, and the
 * rules around them too.
 */
isModern: boolean, };

export const SPEC_PROPERTIES = ["all","display","visibility","content-visibility","interactivity","opacity","pointer-events","position","float","text-transform","content","counter-reset","counter-increment","counter-set","quotes","list-style","list-style-type","container","container-type","container-name"] as const;

/**
 * The elements that a query looks at.
 */
export type Scope = { container: NodeId,
/**
 * These, in place of all below the container.
 */
only?: Array<NodeId>, };

/**
 * The `selector` or `ignore` option of a query.
 */
export type SelectorOption = Array<string> | string;

/**
 * Whose answers the engine gives.
 */
export type Semantics = "compatible" | "browser";

export type SheetProblem = "invalidUrl" | "remote" | "notInMessage" | "noPath" | "noSiteRoot" | "outsideSite" | "missing" | "unreadable" | "notAFile" | "notCss" | "tooLarge" | "usedTooOften" | "importedTooDeep";

export type SheetSource = {
/**
 * The element that brought the sheet, or the document or shadow root that adopted it.
 */
owner: NodeId, media: string, parts: Array<number>, };

/**
 * All the sheets of a page, adopted ones in their order. A sheet comes in parts, so that one
 * inserted rule does not have the others parsed again.
 */
export type SheetUpdate = {
/**
 * The parts that the last update did not use, each with a number that names it from now on.
 */
texts: Array<[number, string]>, sheets: Array<SheetSource>, };

export type State = "selected" | "busy" | "checked" | "pressed" | "current" | "expanded" | "level" | "disabled" | "valuenow" | "valuemax" | "valuemin" | "valuetext";

/**
 * The engine calls no JavaScript. It says what it lacks, and the request comes again with that.
 */
export type Step<T> = "needsStyles" | { "needsAttributes": Array<NodeId> } | { "needsDeclarations": Array<number> } | { "needsAnswers": Array<Question> } | { "done": T };

/**
 * How upstream reads a computed style. A mock often has only one of the two.
 */
export type StyleAccess = "field" | "method";

export type StyleContext = {
/**
 * Why the host has to be asked for every style, if it has.
 */
fallbackReason?: FallbackReason, viewport?: Viewport, };

export type StyleOrigin = { "kind": "inline" } | { "kind": "attribute", name: string, } | { "kind": "default" } | { "kind": "rule", selector: string, media: string | null, } | { "kind": "hostRule", index: number, } | { "kind": "unknown" };

/**
 * An element to make and style, cut down to what default style sheets look at.
 */
export type StyleProbe = { tag: string, namespace: Namespace, attributes: Array<[string, string]>, parent: string, property: Property,
/**
 * The element's own value for the property, or `""`.
 */
declared: string,
/**
 * Its parent's value for the property, or `""`.
 */
inherited: string, isFlexItem: boolean, };

/**
 * Where a computed value comes from.
 */
export type StyleSource = {
/**
 * Such as `display: none !important`.
 */
declaration: string, origin: StyleOrigin, };

/**
 * The kind of text that a query matches.
 */
export type TextSource = "name" | { "nameInRole": { query: RoleQuery, hidden: boolean, } } | "description" | "shownText" | { "attribute": string } | { "text": { selector: SelectorOption, ignore: SelectorOption, } } | { "label": { selector: SelectorOption,
/**
 * Also tests `aria-label`, which saves a request.
 */
ariaLabel: boolean, } } | "unattachedLabel" | "title" | "displayValue";

export type TextTest = { "equals": string } | { "includes": string } | { "pattern": { source: string, ignoreCase: boolean, } };

/**
 * Changes what a page knows about its host or its sheets.
 */
export type Update = { "quirks": HostQuirks } | { "hostRules": { kept: number, added: Array<HostRule>, } } | { "declarations": Array<[number, Array<HostDeclaration>]> } | { "sheets": SheetUpdate } | { "extraSheets": Array<string> } | { "platform": PlatformState };

/**
 * A JavaScript value, as far as the engine tells them apart.
 */
export type Value = null | boolean | number | string | Array<NodeId> | { printed: string, truthy: boolean, };

/**
 * The size of the window in CSS pixels, for media queries.
 */
export type Viewport = { width: number, height: number, };
