import '@testing-library/jest-dom/vitest'
import {configure} from '@testing-library/react'
import {createHandlers} from './handlers'
import {server} from './server'

configure({asyncUtilTimeout: 5000})

beforeAll(() => server.listen({onUnhandledRequest: 'error'}))
beforeEach(() => server.resetHandlers(...createHandlers()))
afterAll(() => server.close())
