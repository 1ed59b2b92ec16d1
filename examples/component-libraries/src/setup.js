import '@testing-library/jest-dom/vitest'

// Ant Design measures the page. jsdom has no layout, so nothing ever matches or resizes.
window.matchMedia = (media) => ({
  media,
  matches: false,
  addEventListener() {},
  removeEventListener() {},
})
window.ResizeObserver = class {
  observe() {}
  unobserve() {}
  disconnect() {}
}

// It also asks for the style of `::-webkit-scrollbar`, which jsdom logs as not implemented.
const {getComputedStyle} = window
window.getComputedStyle = (element) => getComputedStyle(element)
