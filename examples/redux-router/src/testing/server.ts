import {http, HttpResponse} from 'msw'
import {setupServer} from 'msw/node'
import type {Seed} from '../store'

export const basil: Seed = {id: 'basil', name: 'Basil', cents: 250}
export const radish: Seed = {id: 'radish', name: 'Radish', cents: 180}

export const seedsUrl = 'http://seeds.localhost/api/seeds.json'
export const server = setupServer(http.get(seedsUrl, () => HttpResponse.json([basil, radish])))
