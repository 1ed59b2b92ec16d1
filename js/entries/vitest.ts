export type {AccelerateOptions} from '../features/accelerate/options'
