name: two layouts
layouts:
  first:
    coordinates: {x: [0, 500], y: [0, 0]}
  second:
    coordinates: {x: [0, 900], y: [0, 0]}
