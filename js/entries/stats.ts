// Loaded under FERRET_DOM_STATS=1.
export {install} from '../features/stats'
