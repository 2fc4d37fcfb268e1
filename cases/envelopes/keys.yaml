# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Keys: when they are shown, and names that mean something to a host language.
suite: envelopes
cases:
  - id: keys/unfinished
    why: A key is shown neither while it is unfinished nor while it is pending.
    clauses: [VIEW-1, VIEW-5]
    chunks: ['{"a":1,"', 'hu', 'e"', ':', '"x"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: 1, hue: x}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: 1, hue: x}}
      ONE-BY-ONE:
        - {after: 4, index: 0, status: COMPLETED, data: {a: 1, hue: x}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1, hue: x}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1, hue: x}]}

  - id: keys/first-unfinished
    why: An object with only half a key is an empty view.
    clauses: [VIEW-1, VIEW-8]
    chunks: ['{"hu', 'e"', ':7}']
    expect:
      REALTIME:
        - {after: 2, index: 0, status: COMPLETED, data: {hue: 7}}
      PROGRESSIVE:
        - {after: 2, index: 0, status: COMPLETED, data: {hue: 7}}

  - id: keys/unfinished-in-an-inner-object
    why: An inner object is shown without its unfinished key.
    clauses: [VIEW-1, VIEW-6]
    chunks: ['{"a":[{"hu', 'e":', '7}]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{}]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [{hue: 7}]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{}]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [{hue: 7}]}}

  - id: keys/begins-like-an-earlier-key
    why: Half a key that spells an earlier one does not touch its value.
    clauses: [VIEW-1, VIEW-10]
    chunks: ['[{"row":4,', '"row', 's":9}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {row: 4}}
        - {after: 2, index: 0, status: COMPLETED, data: {row: 4, rows: 9}}

  - id: keys/pending-after-a-string
    why: A pending key does not borrow the value before it.
    clauses: [VIEW-5, VIEW-9]
    chunks: ['{"a":"x","b":', ' ', '"y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x, b: 'y'}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x, b: 'y'}}

  - id: keys/after-an-inner-array
    why: A string after a closed array is a key, not an element.
    clauses: [VIEW-1]
    chunks: ['{"a":["x"],"b', '":["y","c', '"]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [x]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [x], b: ['y', c]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [x], b: ['y', c]}}

  - id: keys/empty
    why: The empty string is a key.
    clauses: [JSON-4]
    chunks: ['{"":"x', 'y","a":{"":', '[1]}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {'': x}}
        - {after: 1, index: 0, status: PARTIAL, data: {'': xy, a: {}}}
        - {after: 2, index: 0, status: COMPLETED, data: {'': xy, a: {'': [1]}}}

  - id: keys/proto-with-a-scalar
    why: Assigning a number to __proto__ in JavaScript would lose it.
    clauses: [JSON-4]
    chunks: ['{"__proto__":3,', '"a":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {'__proto__': 3}}
        - {after: 1, index: 0, status: COMPLETED, data: {'__proto__': 3, a: 1}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {'__proto__': 3}}
        - {after: 1, index: 0, status: COMPLETED, data: {'__proto__': 3, a: 1}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {'__proto__': 3, a: 1}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {'__proto__': 3, a: 1}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{'__proto__': 3, a: 1}]}

  - id: keys/proto-with-an-object
    why: An object under __proto__ is a member, not a prototype.
    clauses: [JSON-4]
    chunks: ['{"__proto__":{"a":"x', 'y"},"b":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {'__proto__': {a: x}}}
        - {after: 1, index: 0, status: COMPLETED, data: {'__proto__': {a: xy}, b: 1}}

  - id: keys/proto-with-null
    why: A null under __proto__ is kept at any depth.
    clauses: [JSON-4]
    chunks: ['{"a":[{"__proto__":null}', ']}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{'__proto__': null}]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [{'__proto__': null}]}}

  - id: keys/proto-spelled-with-an-escape
    why: A key is ordinary however it is spelled.
    clauses: [JSON-4, JSON-2]
    chunks: ['{"\u005f_proto__":[1,', '2]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {'__proto__': [1]}}
        - {after: 1, index: 0, status: COMPLETED, data: {'__proto__': [1, 2]}}

  - id: keys/constructor-prototype
    why: A guard against prototype pollution must not drop or refuse data.
    clauses: [JSON-4]
    chunks: ['{"constructor":{"prototype":{"a":1', '}}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {constructor: {prototype: {a: 1}}}}
        - {after: 1, index: 0, status: COMPLETED, data: {constructor: {prototype: {a: 1}}}}

  - id: keys/inherited-names
    why: Names that every JavaScript object inherits are not already present.
    clauses: [JSON-4]
    chunks: ['{"toString":1,"valueOf":2,"hasOwnProperty":3,"constructor":4,"isPrototypeOf":5', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {toString: 1, valueOf: 2, hasOwnProperty: 3, constructor: 4, isPrototypeOf: 5}}
        - {after: 1, index: 0, status: COMPLETED, data: {toString: 1, valueOf: 2, hasOwnProperty: 3, constructor: 4, isPrototypeOf: 5}}

  - id: keys/inherited-name-pending
    why: A pending key has no value, though objects inherit one of that name.
    clauses: [VIEW-5, JSON-4]
    chunks: ['{"a":1,"toString":', '"x"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, toString: x}}

  - id: keys/length
    why: An object whose length member is 0 is neither empty nor an array.
    clauses: [JSON-4, VIEW-8]
    chunks: ['{"length":0,', '"size":0}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {length: 0}}
        - {after: 1, index: 0, status: COMPLETED, data: {length: 0, size: 0}}

  - id: keys/javascript-hooks
    why: Names that JavaScript looks for on a value are plain members.
    clauses: [JSON-4]
    chunks: ['{"toJSON":1,"then":2,"done":3,"value":4,"next":5', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {toJSON: 1, then: 2, done: 3, value: 4, next: 5}}
        - {after: 1, index: 0, status: COMPLETED, data: {toJSON: 1, then: 2, done: 3, value: 4, next: 5}}

  - id: keys/python-attributes
    why: Names of Python attributes and dict methods are plain members.
    clauses: [JSON-4]
    chunks: ['{"__class__":1,"__dict__":2,"items":3,"keys":4,"get":5,"self":6', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {'__class__': 1, '__dict__': 2, items: 3, keys: 4, get: 5, self: 6}}
        - {after: 1, index: 0, status: COMPLETED, data: {'__class__': 1, '__dict__': 2, items: 3, keys: 4, get: 5, self: 6}}

  - id: keys/leading-underscore
    why: A key that looks private is kept.
    clauses: [JSON-4]
    chunks: ['{"_id":1,"_":2,"__x":3,"#y":4,"@type":5', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {'_id': 1, '_': 2, '__x': 3, '#y': 4, '@type': 5}}
        - {after: 1, index: 0, status: COMPLETED, data: {'_id': 1, '_': 2, '__x': 3, '#y': 4, '@type': 5}}

  - id: keys/ref
    why: A $ref in the data is not resolved.
    clauses: [JSON-4]
    chunks: ['{"a":1,"b":{"$ref":"#/a"}', ',"$schema":"x"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1, b: {'$ref': '#/a'}}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: {'$ref': '#/a'}, '$schema': x}}

  - id: keys/type-tags
    why: An object that looks like a tagged value is not revived.
    clauses: [JSON-4]
    chunks: ['[{"$date":0},{"$numberLong":"1"},', '{"type":"Buffer","data":[1]}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {'$date': 0}}
        - {after: 0, index: 1, status: COMPLETED, data: {'$numberLong': '1'}}
        - {after: 1, index: 2, status: COMPLETED, data: {type: Buffer, data: [1]}}

  - id: keys/like-indexes
    why: An object with the keys 0 and 1 is not an array.
    clauses: [JSON-4]
    chunks: ['{"a":{"0":"x","1":"y', '"}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {'0': x, '1': 'y'}}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: {'0': x, '1': 'y'}}}

  - id: keys/descending-numbers
    why: The member that grows is the last one written, though JavaScript lists integer keys in rising order.
    clauses: [JSON-4, VIEW-2]
    chunks: ['{"b":"x","2":"y","1":"z', 'z', 'z"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {b: x, '2': 'y', '1': z}}
        - {after: 1, index: 0, status: PARTIAL, data: {b: x, '2': 'y', '1': zz}}
        - {after: 2, index: 0, status: COMPLETED, data: {b: x, '2': 'y', '1': zzz}}

  - id: keys/equal-as-numbers
    why: Keys that would be one number are different keys.
    clauses: [JSON-2, JSON-4]
    chunks: ['{"1":1,"01":2,"1.0":3,"1e0":4,"-0":5,"0":6', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {'1': 1, '01': 2, '1.0': 3, '1e0': 4, '-0': 5, '0': 6}}
        - {after: 1, index: 0, status: COMPLETED, data: {'1': 1, '01': 2, '1.0': 3, '1e0': 4, '-0': 5, '0': 6}}

  - id: keys/like-literals
    why: A key that spells a literal is a string.
    clauses: [JSON-2, JSON-4]
    chunks: ['{"true":1,"false":2,"null":3,"undefined":4,"None":5,"NaN":6', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {'true': 1, 'false': 2, 'null': 3, undefined: 4, None: 5, NaN: 6}}
        - {after: 1, index: 0, status: COMPLETED, data: {'true': 1, 'false': 2, 'null': 3, undefined: 4, None: 5, NaN: 6}}

  - id: keys/dotted
    why: A dot or bracket in a key is not a path.
    clauses: [JSON-4]
    chunks: ['{"a":{"b":1},"a.b":"x', 'y","a[0]":3}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {b: 1}, 'a.b': x}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: {b: 1}, 'a.b': xy, 'a[0]': 3}}

  - id: keys/slash-and-tilde
    why: A slash or tilde in a key is not pointer syntax.
    clauses: [JSON-4]
    chunks: ['{"a":{"b":1},"a/b":"x', 'y","a~1b":3,"-":4}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {b: 1}, 'a/b': x}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: {b: 1}, 'a/b': xy, 'a~1b': 3, '-': 4}}

  - id: keys/envelope-fields
    why: Members named like the fields of an envelope stay inside its data.
    clauses: [JSON-4]
    chunks: ['{"index":1,"status":2,"data":3,"entity":4,"delta":5,"error":6', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {index: 1, status: 2, data: 3, entity: 4, delta: 5, error: 6}}
        - {after: 1, index: 0, status: COMPLETED, data: {index: 1, status: 2, data: 3, entity: 4, delta: 5, error: 6}}

  - id: keys/differ-by-case
    why: Keys that differ only by case are different keys.
    clauses: [JSON-2, JSON-4]
    chunks: ["{\"name\":1,\"Name\":2,\"NAME\":3,\"\u00DF\":4,\"ss\":5", '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {name: 1, Name: 2, NAME: 3, "\u00DF": 4, ss: 5}}
        - {after: 1, index: 0, status: COMPLETED, data: {name: 1, Name: 2, NAME: 3, "\u00DF": 4, ss: 5}}

  - id: keys/differ-by-style
    why: Keys are not converted between naming styles.
    clauses: [JSON-2, JSON-4]
    chunks: ['{"user_id":1,"userId":2,"user-id":3,"user id":4', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {user_id: 1, userId: 2, 'user-id': 3, 'user id': 4}}
        - {after: 1, index: 0, status: COMPLETED, data: {user_id: 1, userId: 2, 'user-id': 3, 'user id': 4}}

  - id: keys/differ-by-normal-form
    why: Keys that differ only by normal form are different keys.
    clauses: [JSON-2, JSON-4]
    chunks: ["{\"\u00E9\":1,\"e\u0301\":2,\"\uFB01\":3,\"fi\":4", '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {"\u00E9": 1, "e\u0301": 2, "\uFB01": 3, fi: 4}}
        - {after: 1, index: 0, status: COMPLETED, data: {"\u00E9": 1, "e\u0301": 2, "\uFB01": 3, fi: 4}}

  - id: keys/differ-by-space
    why: Keys are not trimmed.
    clauses: [JSON-2, JSON-4]
    chunks: ["{\"a\":1,\" a\":2,\"a \":3,\" \":4,\"a\u00A0\":5", '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1, ' a': 2, 'a ': 3, ' ': 4, "a\u00A0": 5}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, ' a': 2, 'a ': 3, ' ': 4, "a\u00A0": 5}}

  - id: keys/differ-after-nul
    why: A key does not end at a NUL.
    clauses: [JSON-2, JSON-4]
    chunks: ['{"a":1,"a\u0000":2,"a\u0000b":3', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1, "a\u0000": 2, "a\u0000b": 3}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, "a\u0000": 2, "a\u0000b": 3}}

  - id: keys/differ-by-feff
    why: U+FEFF is data in a key.
    clauses: [IN-3, JSON-2]
    chunks: ["{\"a\":1,\"\uFEFFa\":2", '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1, "\uFEFFa": 2}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, "\uFEFFa": 2}}

  - id: keys/equal-hashes
    why: Keys that collide under simple hashes are different keys.
    clauses: [JSON-4]
    chunks: ['{"Aa":1,"BB":2,"ab":3,"ba":4,"axb":5,"ayb":6', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {Aa: 1, BB: 2, ab: 3, ba: 4, axb: 5, ayb: 6}}
        - {after: 1, index: 0, status: COMPLETED, data: {Aa: 1, BB: 2, ab: 3, ba: 4, axb: 5, ayb: 6}}

  - id: keys/punctuation
    why: Colons, commas and brackets in a key are text.
    clauses: [JSON-2, VIEW-1]
    chunks: ['{"a:', '1,', '}]{[":2}']
    expect:
      REALTIME:
        - {after: 2, index: 0, status: COMPLETED, data: {'a:1,}]{[': 2}}

  - id: keys/long
    why: Keys that differ only after 280 characters are different keys.
    clauses: [JSON-2, JSON-4]
    chunks:
      - '{"key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-1":1,'
      - '"key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-2":2}'
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {'key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-1': 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {'key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-1': 1, 'key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-key-2': 2}}
