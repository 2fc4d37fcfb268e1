type: object
required: [name, hex]
properties:
  name: {type: string}
  hex: {type: string, pattern: "^#[0-9A-F]{6}$"}
