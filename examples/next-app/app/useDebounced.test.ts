import {renderHook, waitFor} from '@testing-library/react'
import {useDebounced} from './useDebounced'

test('settles on the last value', async () => {
  const {result, rerender} = renderHook((value) => useDebounced(value, 20), {initialProps: 'p'})

  rerender('pi')
  rerender('pine')

  expect(result.current).toBe('p')
  await waitFor(() => expect(result.current).toBe('pine'))
})
