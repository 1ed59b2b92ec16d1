// Loaded under FERRET_DOM=verify.
export {install} from '../features/verify'
