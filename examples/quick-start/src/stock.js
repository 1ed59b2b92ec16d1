const materials = ['Brass', 'Copper', 'Nylon', 'Steel', 'Zinc']
const shapes = ['bolt', 'hinge', 'nut', 'rivet', 'screw', 'washer']

export const initialStock = materials
  .flatMap((material) => shapes.map((shape) => `${material} ${shape}`))
  .map((name, index) => ({name, quantity: (index * 7) % 40}))

export const isLow = (part) => part.quantity < 5
