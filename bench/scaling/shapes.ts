import {QUERY_SHAPES} from './query-shapes'
import {STYLE_SHAPES} from './style-shapes'

export const SHAPES = [...STYLE_SHAPES, ...QUERY_SHAPES]
