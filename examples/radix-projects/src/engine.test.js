import {engine} from '@testing-library/dom'

test('the native engine answers the queries', () => {
  expect(engine()).toBe('native')
})
