# yaml-language-server: $schema=../../spec/schemas/case-file.json
# The option `schema`: validation of finished entities, then the zero values of pending keys.
suite: envelopes
cases:
  - id: schemas/valid-entities
    why: The schema describes one entity, not the array around it.
    clauses: [ERR-6, MODE-1]
    options: {schema: {type: object, required: [a]}}
    chunks: ['[{"a":1},', '{"a":2}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 2}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 2}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 2}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: end, index: 1, status: COMPLETED, data: {a: 2}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1}, {a: 2}]}

  - id: schemas/later-entities-go-on
    why: A failing entity keeps its index, and the next is sent as usual.
    clauses: [ERR-6, ERR-7, MODE-5, ENV-2]
    options: {schema: {properties: {a: {type: integer}}}}
    chunks: ['[{"a":1},{"a":"x"', '},{"a":3,', '"b":4}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 2, status: PARTIAL, data: {a: 3}}
        - {after: 2, index: 2, status: COMPLETED, data: {a: 3, b: 4}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 2, status: PARTIAL, data: {a: 3}}
        - {after: 2, index: 2, status: COMPLETED, data: {a: 3, b: 4}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 2, index: 2, status: COMPLETED, data: {a: 3, b: 4}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: end, index: 2, status: COMPLETED, data: {a: 3, b: 4}}
      BATCH:
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/several-failures
    why: BATCH sends the first failure alone, with that entity's index, and the other modes send each.
    clauses: [ERR-7, ERR-6]
    options: {schema: {type: string}}
    chunks: ['["a","b",1,', '"c",2]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: a}
        - {after: 0, index: 1, status: COMPLETED, data: b}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 3, status: COMPLETED, data: c}
        - {after: 1, index: 4, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: a}
        - {after: 0, index: 1, status: COMPLETED, data: b}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 3, status: COMPLETED, data: c}
        - {after: 1, index: 4, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: a}
        - {after: 0, index: 1, status: COMPLETED, data: b}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 3, status: COMPLETED, data: c}
        - {after: 1, index: 4, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: a}
        - {after: end, index: 1, status: COMPLETED, data: b}
        - {after: end, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: end, index: 3, status: COMPLETED, data: c}
        - {after: end, index: 4, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      BATCH:
        - {after: end, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/one-error-an-entity
    why: An entity that breaks three keywords gets one error.
    clauses: [ERR-6]
    options: {schema: {required: [a, b], properties: {c: {type: string}}}}
    chunks: ['[{"c":1},', '{"a":1,"b":2}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 1, b: 2}}

  - id: schemas/views-are-not-validated
    why: A view may lack a required member and hold a string that is still too short.
    clauses: [ERR-6]
    options: {schema: {required: [a, b], properties: {a: {enum: [green]}}}}
    chunks: ['{"a":"gr', 'een",', '"b":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: gr}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: green}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: green, b: 1}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: PARTIAL, data: {a: green}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: green, b: 1}}

  - id: schemas/hopeless-entity-still-streams
    why: The error waits for the end of the entity, even when it is certain sooner.
    clauses: [ERR-6, MODE-2]
    options: {schema: {additionalProperties: false}}
    chunks: ['{"a":1,', '"b":2,', '"c":3}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1, b: 2}}
        - {after: 2, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1, b: 2}}
        - {after: 2, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/failures-count-as-finished
    why: An entity that failed counts towards the index of INVALID_JSON, which alone ends the held modes.
    clauses: [ERR-4, ERR-5, ERR-6]
    options: {schema: {type: string}}
    chunks: ['[1,"a",', '?]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: COMPLETED, data: a}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: COMPLETED, data: a}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: COMPLETED, data: a}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: schemas/cut-short-is-not-validated
    why: An unfinished entity is invalid JSON, whatever the schema would say.
    clauses: [ERR-3, ERR-6]
    options: {schema: {required: [b]}}
    chunks: ['{"a":"x"']
    expect:
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: schemas/root-number-fails-at-the-end
    why: A number that only the end finishes is validated too.
    clauses: [ERR-6, ENT-4]
    options: {schema: {maximum: 10}}
    chunks: ['1', '2']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 1}
        - {after: 1, index: 0, status: PARTIAL, data: 12}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      PROGRESSIVE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/no-entities-to-fail
    why: An empty array passes a schema that nothing matches.
    clauses: [ERR-6, MODE-6]
    options: {schema: false}
    chunks: ['[]']
    expect:
      ONE-BY-ONE: []
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: []}

  - id: schemas/under-a-path
    why: The schema applies to the entities at the path, not to their wrapper.
    clauses: [ERR-6, ENT-2]
    options: {path: /l, schema: {type: integer}}
    chunks: ['{"k":"x","l":[1,', '"a"]}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/array-schema-is-for-an-entity
    why: A schema of type array asks for entities that are arrays.
    clauses: [ERR-6, ENT-1]
    options: {schema: {type: array, items: {type: integer}}}
    chunks: ['[1,[2],', '["a"]]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: COMPLETED, data: [2]}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/schema-false
    why: The schema false fails every entity, and is not the same as no schema.
    clauses: [ERR-6]
    options: {schema: false}
    chunks: ['[{},', 'null]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/schema-true
    why: The schema true passes every entity and gives no key a type.
    clauses: [ERR-6, VIEW-5]
    options: {schema: true}
    chunks: ['[null,{"a":', '1}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: null}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 1}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: null}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 1}}

  - id: schemas/schema-empty
    why: The empty schema passes every entity and gives no key a type.
    clauses: [ERR-6, VIEW-5]
    options: {schema: {}}
    chunks: ['[0,{"a":', '1}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 0}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 1}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 0}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 1}}

  - id: schemas/boolean-subschemas
    why: A property's schema may be true or false, and neither has a type.
    clauses: [ERR-6, VIEW-5]
    options: {schema: {properties: {a: true, b: false}}}
    chunks: ['[{"a":', '1},{"b":', '1}]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 2, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 2, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/true-is-no-integer
    why: A boolean is not an integer, although in Python it is one.
    clauses: [ERR-6, ENV-4]
    options: {schema: {type: integer}}
    chunks: ['[true,false,', '1]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 2, status: COMPLETED, data: 1}

  - id: schemas/one-is-no-boolean
    why: Neither a number nor a string is coerced to a boolean.
    clauses: [ERR-6]
    options: {schema: {type: boolean}}
    chunks: ['[1,"true",', 'false]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 2, status: COMPLETED, data: false}

  - id: schemas/whole-float-is-an-integer
    why: A number with no fractional part is an integer, however it is spelled.
    clauses: [ERR-6, ENV-4]
    options: {schema: {type: integer}}
    chunks: ['[1.0,1e2,', '1.5]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: COMPLETED, data: 100}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/digits-are-no-number
    why: An integer is a number, and a string of digits is not.
    clauses: [ERR-6]
    options: {schema: {type: number}}
    chunks: ['[5,"5",', 'true]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 5}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/null-and-array-are-no-object
    why: Null and an array are not objects, whatever typeof says.
    clauses: [ERR-6]
    options: {schema: {type: object}}
    chunks: ['[null,[],', '{}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 2, status: COMPLETED, data: {}}

  - id: schemas/list-of-types
    why: A list of types passes any of them and no other.
    clauses: [ERR-6]
    options: {schema: {type: [string, "null"]}}
    chunks: ['[null,"",', '0]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: null}
        - {after: 0, index: 1, status: COMPLETED, data: ""}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/null-is-not-absent
    why: An optional member that is null must still have its type.
    clauses: [ERR-6]
    options: {schema: {properties: {a: {type: string}}}}
    chunks: ['[{},', '{"a":null}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/required-falsy
    why: A required member is present even when it is null or 0.
    clauses: [ERR-6]
    options: {schema: {required: [a]}}
    chunks: ['[{"a":null},{"a":0},', '{}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: null}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 0}}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/required-inherited-name
    why: A name that every JavaScript object inherits does not meet required.
    clauses: [ERR-6]
    options: {schema: {required: [toString]}}
    chunks: ['[{},', '{"toString":1}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 1, status: COMPLETED, data: {toString: 1}}

  - id: schemas/keywords-of-other-types
    why: A keyword says nothing about values of a type that it is not for.
    clauses: [ERR-6]
    options: {schema: {required: [a], minLength: 2, minimum: 5}}
    chunks: ['[[],true,', '"x"]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: []}
        - {after: 0, index: 1, status: COMPLETED, data: true}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/extra-members-are-kept
    why: A member that the schema does not name is allowed and not stripped.
    clauses: [ERR-6, JSON-4]
    options: {schema: {type: object, properties: {a: {type: integer}}}}
    chunks: ['{"a":1,"b":2', '}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}}

  - id: schemas/additional-properties
    why: A member that is forbidden fails the entity, rather than being dropped.
    clauses: [ERR-6]
    options: {schema: {properties: {a: {}}, patternProperties: {"^x-": {}}, additionalProperties: false}}
    chunks: ['[{"a":1,"x-b":2},', '{"a":1,"b":2}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1, x-b: 2}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/defaults-are-not-filled-in
    why: A default is an annotation, and never becomes data.
    clauses: [ERR-6, VIEW-9]
    options: {schema: {properties: {a: {type: integer, default: 7}}}}
    chunks: ['{"b":1,', '"c":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {b: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {b: 1, c: 2}}

  - id: schemas/nested-failure
    why: A fault in the last element of a nested array fails the entity.
    clauses: [ERR-6]
    options: {schema: {properties: {l: {items: {required: [id]}}}}}
    chunks: ['[{"l":[{"id":1},{}]},', '{"l":[{"id":1}]}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 1, status: COMPLETED, data: {l: [{id: 1}]}}

  - id: schemas/enum
    why: An enum compares as JSON, so 1.0 is 1 and true is not.
    clauses: [ERR-6, ENV-4]
    options: {schema: {enum: [1, red, {a: [2]}]}}
    chunks: ['[1.0,true,"Red",', '{"a":[2]}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 3, status: COMPLETED, data: {a: [2]}}

  - id: schemas/const-null
    why: A const of null is a constraint, and not a missing keyword.
    clauses: [ERR-6]
    options: {schema: {const: null}}
    chunks: ['[null,0,', 'false]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: null}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/inclusive-bounds
    why: Minimum and maximum include their ends, and a bound of 0 is a bound.
    clauses: [ERR-6]
    options: {schema: {minimum: 0, maximum: 5}}
    chunks: ['[-1,0,5,', '5.5]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: COMPLETED, data: 0}
        - {after: 0, index: 2, status: COMPLETED, data: 5}
        - {after: 1, index: 3, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/exclusive-bounds
    why: The exclusive bounds are numbers, and leave out their ends.
    clauses: [ERR-6]
    options: {schema: {exclusiveMinimum: 0, exclusiveMaximum: 5}}
    chunks: ['[0,0.5,', '5]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: COMPLETED, data: 0.5}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/multiple-of
    why: A divisor need not be an integer.
    clauses: [ERR-6]
    options: {schema: {multipleOf: 0.5}}
    chunks: ['[1.5,-2,', '1.25]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1.5}
        - {after: 0, index: 1, status: COMPLETED, data: -2}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/length-in-code-points
    why: Length counts code points, not bytes or UTF-16 units.
    clauses: [ERR-6]
    options: {schema: {minLength: 2, maxLength: 2}}
    chunks: ['["😀","😀é",', '"abc"]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: COMPLETED, data: "😀é"}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/pattern-is-not-anchored
    why: A pattern may match anywhere in the string.
    clauses: [ERR-6]
    options: {schema: {pattern: "b[0-9]"}}
    chunks: ['["ab1c",', '"abc"]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: ab1c}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/format-is-not-asserted
    why: A string that is not of its format still passes.
    clauses: [ERR-6]
    options: {schema: {properties: {e: {format: email}, d: {format: date}}}}
    chunks: ['{"e":"nobody",', '"d":"soon"}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {e: nobody, d: soon}}

  - id: schemas/unknown-keyword
    why: A keyword that JSON Schema does not define is ignored.
    clauses: [ERR-6]
    options: {schema: {type: string, x-order: 1}}
    chunks: ['["a",', '1]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: a}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/number-of-items
    why: The bounds on an array's length apply to the entity.
    clauses: [ERR-6]
    options: {schema: {minItems: 1, maxItems: 2}}
    chunks: ['[[],[1,2],', '[1,2,3]]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: COMPLETED, data: [1, 2]}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/unique-items
    why: Uniqueness compares as JSON, and within one entity.
    clauses: [ERR-6, ENV-4]
    options: {schema: {uniqueItems: true}}
    chunks: ['[[1,true],[1,true],[1,1.0],', '[{"a":1,"b":2},{"b":2,"a":1}]]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: [1, true]}
        - {after: 0, index: 1, status: COMPLETED, data: [1, true]}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 3, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/prefix-items
    why: In draft 2020-12, items applies only after prefixItems.
    clauses: [ERR-6]
    options: {schema: {prefixItems: [{type: string}], items: {type: integer}}}
    chunks: ['[["a",1],[1],', '["a","b"]]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: [a, 1]}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/contains
    why: An array must hold at least one element that matches contains.
    clauses: [ERR-6]
    options: {schema: {contains: {const: 2}}}
    chunks: ['[[1,2],', '[1]]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: [1, 2]}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/any-of
    why: One matching branch of anyOf is enough.
    clauses: [ERR-6]
    options: {schema: {anyOf: [{type: string}, {type: "null"}]}}
    chunks: ['[null,"a",', '1]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: null}
        - {after: 0, index: 1, status: COMPLETED, data: a}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/one-of
    why: Two matching branches of oneOf are a failure.
    clauses: [ERR-6]
    options: {schema: {oneOf: [{required: [a]}, {required: [b]}]}}
    chunks: ['[{"b":1},{"a":1,"b":1},', '{}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {b: 1}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/all-of-and-not
    why: Every branch of allOf must hold, a negated one too.
    clauses: [ERR-6]
    options: {schema: {allOf: [{type: integer}, {not: {const: 3}}]}}
    chunks: ['[2,3,', '"a"]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 2}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/if-then-else
    why: The branch that applies depends on the entity.
    clauses: [ERR-6]
    options: {schema: {if: {type: string}, then: {minLength: 2}, else: {minimum: 2}}}
    chunks: ['["a","ab",1,', '2]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: COMPLETED, data: ab}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 3, status: COMPLETED, data: 2}

  - id: schemas/dependent-required
    why: A keyword that draft 7 lacks is enforced.
    clauses: [ERR-6]
    options: {schema: {dependentRequired: {a: [b]}}}
    chunks: ['[{"b":1},', '{"a":1}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {b: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/unevaluated-properties
    why: A member that a branch of allOf names counts as evaluated.
    clauses: [ERR-6]
    options: {schema: {allOf: [{properties: {a: {}}}], unevaluatedProperties: false}}
    chunks: ['[{"a":1},', '{"b":1}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/duplicate-key
    why: Only the value that wins is validated.
    clauses: [ERR-6, JSON-5]
    options: {schema: {properties: {a: {type: integer}}}}
    chunks: ['[{"a":"x","a":1},', '{"a":1,"a":"x"}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/ref-to-defs
    why: A reference into $defs is followed.
    clauses: [ERR-9, ERR-6]
    options: {schema: {$defs: {id: {type: integer}}, properties: {a: {$ref: "#/$defs/id"}}}}
    chunks: ['[{"a":1},', '{"a":"x"}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/ref-to-the-root
    why: 'A reference to # is the entity''s schema, at any depth.'
    clauses: [ERR-9, ERR-6]
    options: {schema: {required: [id], properties: {kids: {items: {$ref: "#"}}}}}
    chunks: ['[{"id":1,"kids":[{"id":2}]},', '{"id":1,"kids":[{"id":2,"kids":[{}]}]}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {id: 1, kids: [{id: 2}]}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/ref-with-siblings
    why: The keywords beside a reference apply as well as its target.
    clauses: [ERR-9, ERR-6]
    options: {schema: {$defs: {id: {type: integer}}, $ref: "#/$defs/id", minimum: 2}}
    chunks: ['[1,2,', '"a"]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: COMPLETED, data: 2}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/ref-to-an-anchor
    why: A reference may name an anchor in the schema.
    clauses: [ERR-9]
    options: {schema: {$defs: {a: {$anchor: id, type: integer}}, $ref: "#id"}}
    chunks: ['[1,', '"a"]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/ref-to-an-embedded-id
    why: An absolute reference to a schema that is embedded needs no fetch.
    clauses: [ERR-9]
    options: {schema: {$defs: {a: {$id: "urn:example:id", type: integer}}, $ref: "urn:example:id"}}
    chunks: ['[1,', '"a"]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/zero-of-each-scalar
    why: Each scalar type has its zero value.
    clauses: [VIEW-5]
    options:
      schema:
        properties: {s: {type: string}, f: {type: number}, i: {type: integer}, b: {type: boolean}, z: {type: 'null'}}
    chunks: ['[{"s":', '"x"},{"f":', '1.5},{"i":', '2},{"b":', 'true},{"z":', 'null}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {s: ""}}
        - {after: 1, index: 0, status: COMPLETED, data: {s: x}}
        - {after: 1, index: 1, status: PARTIAL, data: {f: 0}}
        - {after: 2, index: 1, status: COMPLETED, data: {f: 1.5}}
        - {after: 2, index: 2, status: PARTIAL, data: {i: 0}}
        - {after: 3, index: 2, status: COMPLETED, data: {i: 2}}
        - {after: 3, index: 3, status: PARTIAL, data: {b: false}}
        - {after: 4, index: 3, status: COMPLETED, data: {b: true}}
        - {after: 4, index: 4, status: PARTIAL, data: {z: null}}
        - {after: 5, index: 4, status: COMPLETED, data: {z: null}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: {s: x}}
        - {after: 2, index: 1, status: COMPLETED, data: {f: 1.5}}
        - {after: 3, index: 2, status: COMPLETED, data: {i: 2}}
        - {after: 4, index: 3, status: COMPLETED, data: {b: true}}
        - {after: 5, index: 4, status: COMPLETED, data: {z: null}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {s: x}}
        - {after: 2, index: 1, status: COMPLETED, data: {f: 1.5}}
        - {after: 3, index: 2, status: COMPLETED, data: {i: 2}}
        - {after: 4, index: 3, status: COMPLETED, data: {b: true}}
        - {after: 5, index: 4, status: COMPLETED, data: {z: null}}

  - id: schemas/zero-containers-are-fresh
    why: The zero array and object are new each time, and never fill with an earlier entity's data.
    clauses: [VIEW-5, ENV-6]
    options: {schema: {properties: {l: {type: array}, o: {type: object}}}}
    chunks: ['[{"l":', '[1],"o":', '{"k":2}},{"l":', '[],"o":', '{}}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {l: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [1], o: {}}}
        - {after: 2, index: 0, status: COMPLETED, data: {l: [1], o: {k: 2}}}
        - {after: 2, index: 1, status: PARTIAL, data: {l: []}}
        - {after: 3, index: 1, status: PARTIAL, data: {l: [], o: {}}}
        - {after: 4, index: 1, status: COMPLETED, data: {l: [], o: {}}}

  - id: schemas/zero-from-the-closing-quote
    why: A key is pending from its closing quote, not from its last letter or its colon.
    clauses: [VIEW-5, VIEW-1]
    options: {schema: {properties: {a: {type: string}}}}
    chunks: ['{"a', '"', ':', '"x"}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {a: ""}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: x}}

  - id: schemas/zero-then-the-same-value
    why: A value that begins as its own zero is no change.
    clauses: [VIEW-5, MODE-3]
    options: {schema: {properties: {s: {type: string}, l: {type: array}, i: {type: integer}}}}
    chunks: ['{"s":', '"', '","l":', '[', '],"i":', '0', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {s: ""}}
        - {after: 2, index: 0, status: PARTIAL, data: {s: "", l: []}}
        - {after: 4, index: 0, status: PARTIAL, data: {s: "", l: [], i: 0}}
        - {after: 6, index: 0, status: COMPLETED, data: {s: "", l: [], i: 0}}

  - id: schemas/zero-then-another-type
    why: The real value replaces the zero, even a false that replaces 0.
    clauses: [VIEW-5, ERR-6, ENV-4]
    options: {schema: {properties: {a: {type: integer}}}}
    chunks: ['{"a":', 'false', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 0}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: false}}
        - {after: 2, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: schemas/zero-only-for-keys-that-came
    why: A required key that has not arrived gets no zero value, nor do the members of a zero object.
    clauses: [VIEW-5, VIEW-9]
    options:
      schema:
        required: [o, b]
        properties: {o: {type: object, required: [k], properties: {k: {type: string}}}, b: {type: integer}}
    chunks: ['{', '"o":', '{"k":"x"},"b":1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {o: {}}}
        - {after: 2, index: 0, status: COMPLETED, data: {o: {k: x}, b: 1}}

  - id: schemas/zero-not-for-an-element
    why: Only a key is ever pending, so an array gets no zero element after a bracket or comma.
    clauses: [VIEW-5, VIEW-9]
    options: {schema: {properties: {l: {type: array, items: {type: string}}}}}
    chunks: ['{"l":[', '"a",', '"b"]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {l: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [a]}}
        - {after: 2, index: 0, status: COMPLETED, data: {l: [a, b]}}

  - id: schemas/zero-at-its-own-depth
    why: The same key has the type of the place where it stands, going down and coming back up.
    clauses: [VIEW-5]
    options: {schema: {properties: {a: {type: string}, o: {properties: {a: {type: integer}}}}}}
    chunks: ['{"o":{"a":', '1},"p":{"a":', '2},"a":', '"x"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {o: {a: 0}}}
        - {after: 1, index: 0, status: PARTIAL, data: {o: {a: 1}, p: {}}}
        - {after: 2, index: 0, status: PARTIAL, data: {o: {a: 1}, p: {a: 2}, a: ""}}
        - {after: 3, index: 0, status: COMPLETED, data: {o: {a: 1}, p: {a: 2}, a: x}}

  - id: schemas/zero-through-items
    why: Every element of an array has the schema of items.
    clauses: [VIEW-5]
    options: {schema: {items: {properties: {a: {type: boolean}}}}}
    chunks: ['[[{"a":', 'true},{"a":', 'true}]]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: [{a: false}]}
        - {after: 1, index: 0, status: PARTIAL, data: [{a: true}, {a: false}]}
        - {after: 2, index: 0, status: COMPLETED, data: [{a: true}, {a: true}]}

  - id: schemas/zero-under-a-path
    why: The search for a type begins at the entity, and the wrapper's keys get no zero.
    clauses: [VIEW-5, ENT-2]
    options: {path: /a, schema: {properties: {a: {type: string}}}}
    chunks: ['{"a":', '[{"a":', '"x"}]}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {a: ""}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x}}

  - id: schemas/zero-through-refs
    why: A chain of references is followed to the type.
    clauses: [VIEW-5, ERR-9]
    options:
      schema:
        $ref: '#/$defs/pet'
        $defs: {pet: {properties: {a: {$ref: '#/$defs/b'}}}, b: {$ref: '#/$defs/c'}, c: {type: string}}
    chunks: ['{"a":', '"x"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ""}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: x}}

  - id: schemas/zero-through-recursion
    why: A recursive schema gives types at every depth.
    clauses: [VIEW-5, ERR-9]
    options: {schema: {type: object, properties: {next: {$ref: "#"}, id: {type: integer}}}}
    chunks: ['{"next":', '{"next":{"id":', '1}}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {next: {}}}
        - {after: 1, index: 0, status: PARTIAL, data: {next: {next: {id: 0}}}}
        - {after: 2, index: 0, status: COMPLETED, data: {next: {next: {id: 1}}}}

  - id: schemas/no-zero-of-two-types
    why: A list of two types is not one type.
    clauses: [VIEW-5]
    options: {schema: {properties: {a: {type: string}, b: {type: [string, "null"]}}}}
    chunks: ['{"a":', '"x","b":', '"z"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ""}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x, b: z}}

  - id: schemas/zero-is-not-the-default
    why: The zero value ignores default, enum and minimum.
    clauses: [VIEW-5]
    options: {schema: {properties: {a: {type: integer, default: 7, enum: [7, 8], minimum: 7}}}}
    chunks: ['{"a":', '8}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 0}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 8}}

  - id: schemas/no-zero-from-other-keywords
    why: No type is taken from allOf, const or additionalProperties.
    clauses: [VIEW-5]
    options:
      schema:
        properties: {a: {allOf: [{type: string}]}, b: {const: 1}}
        additionalProperties: {type: integer}
    chunks: ['{"a":', '"x","b":', '1,"c":', '2}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: x, b: 1}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: x, b: 1, c: 2}}

  - id: schemas/zero-for-keys-named-like-keywords
    why: Properties named type and properties are not keywords.
    clauses: [VIEW-5]
    options: {schema: {type: object, properties: {type: {type: integer}, properties: {type: array}}}}
    chunks: ['{"type":', '1,"properties":', '[2]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {type: 0}}
        - {after: 1, index: 0, status: PARTIAL, data: {type: 1, properties: []}}
        - {after: 2, index: 0, status: COMPLETED, data: {type: 1, properties: [2]}}

  - id: schemas/zero-for-an-escaped-key
    why: A key is looked up after its escapes are decoded, and the empty key is a key.
    clauses: [VIEW-5, JSON-2]
    options: {schema: {properties: {a: {type: integer}, "": {type: string}}}}
    chunks: ['{"\u0061":', '1,"":', '"x"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 0}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1, "": ""}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, "": x}}

  - id: schemas/no-zero-over-a-duplicate
    why: A key that comes again keeps its earlier value while it is pending.
    clauses: [JSON-5, VIEW-5, VIEW-10]
    options: {schema: {properties: {a: {type: string}}}}
    chunks: ['{"a":"x",', '"a":', '"z', '"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: z}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: z}}
