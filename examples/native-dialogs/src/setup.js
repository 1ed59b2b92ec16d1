import '@testing-library/dom/polyfills'
import '@testing-library/jest-dom'
