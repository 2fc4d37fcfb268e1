# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Arrays and objects inside an entity: when they are shown, and depth and width within the limits.
suite: envelopes
cases:
  - id: nesting/opened-one-by-one
    why: Each container is shown from its opening bracket.
    clauses: [VIEW-6, VIEW-8]
    chunks: ['{', '"a":{', '"b":[', '{', '}]}}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {a: {}}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: {b: []}}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: {b: [{}]}}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: {b: [{}]}}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: PARTIAL, data: {a: {}}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: {b: []}}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: {b: [{}]}}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: {b: [{}]}}}
      ONE-BY-ONE:
        - {after: 4, index: 0, status: COMPLETED, data: {a: {b: [{}]}}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: {b: [{}]}}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: {b: [{}]}}]}

  - id: nesting/array-in-an-array
    why: An empty array is an empty view, but one that holds it is not.
    clauses: [VIEW-8, VIEW-6]
    chunks: ['[[', '[', '[', ']]]]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: [[]]}
        - {after: 2, index: 0, status: PARTIAL, data: [[[]]]}
        - {after: 3, index: 0, status: COMPLETED, data: [[[]]]}
      PROGRESSIVE:
        - {after: 1, index: 0, status: PARTIAL, data: [[]]}
        - {after: 2, index: 0, status: PARTIAL, data: [[[]]]}
        - {after: 3, index: 0, status: COMPLETED, data: [[[]]]}

  - id: nesting/comma-adds-no-element
    why: A comma makes no place for an element that has not begun.
    clauses: [VIEW-9]
    chunks: ['{"a":[1,', ' ', '2]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [1, 2]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [1, 2]}}

  - id: nesting/rows
    why: A new row starts empty and leaves the earlier rows alone.
    clauses: [VIEW-6, VIEW-9]
    chunks: ['{"a":[[1,2],[', '3', ',4],[]]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [[1, 2], []]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [[1, 2], [3]]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [[1, 2], [3, 4], []]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [[1, 2], []]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [[1, 2], [3, 4], []]}}

  - id: nesting/records
    why: Sibling objects share no members.
    clauses: [VIEW-9, JSON-4]
    chunks: ['{"a":[{"b":1},{', '"c":"x', '"},{"b":2}]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{b: 1}, {}]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [{b: 1}, {c: x}]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [{b: 1}, {c: x}, {b: 2}]}}

  - id: nesting/back-to-the-parent
    why: A member after several closing brackets belongs to the right object.
    clauses: [JSON-4, VIEW-9]
    chunks: ['{"a":{"b":{"c":[1]}', ',"d":2}', ',"e":3}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {b: {c: [1]}}}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: {b: {c: [1]}, d: 2}}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: {b: {c: [1]}, d: 2}, e: 3}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {b: {c: [1]}}}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: {b: {c: [1]}, d: 2}}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: {b: {c: [1]}, d: 2}, e: 3}}

  - id: nesting/element-after-an-object
    why: A string after a closed object is an element, not a key.
    clauses: [VIEW-2, JSON-4]
    chunks: ['{"a":[{"b":1},"c', '",{},"d"]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{b: 1}, c]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [{b: 1}, c, {}, d]}}

  - id: nesting/closed-in-the-right-order
    why: Open containers of both kinds appear in the view as they are nested.
    clauses: [VIEW-6]
    chunks: ['{"a":[[{"b":{"c":[{"d":"x', '"}]}}]]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [[{b: {c: [{d: x}]}}]]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [[{b: {c: [{d: x}]}}]]}}

  - id: nesting/empty-containers-keep-their-kind
    why: An empty object and an empty array are not turned into each other or into null.
    clauses: [JSON-4]
    chunks: ['{"a":[{},[],[{}],{"b":[]}', ',[[]]]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{}, [], [{}], {b: []}]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [{}, [], [{}], {b: []}, [[]]]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{}, [], [{}], {b: []}]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [{}, [], [{}], {b: []}, [[]]]}}

  - id: nesting/single-elements
    why: An array of one element is not unwrapped.
    clauses: [JSON-4]
    chunks: ['{"a":[["x"]],', '"b":[{"c":[1]}]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [[x]]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [[x]], b: [{c: [1]}]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [[x]]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [[x]], b: [{c: [1]}]}}

  - id: nesting/order-and-repeats
    why: Elements are neither sorted nor made unique.
    clauses: [JSON-4]
    chunks: ['{"a":[3,1,3,', '"b","a","b",[1],[1]]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [3, 1, 3]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [3, 1, 3, b, a, b, [1], [1]]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [3, 1, 3]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [3, 1, 3, b, a, b, [1], [1]]}}

  - id: nesting/pairs
    why: An array of pairs is not an object.
    clauses: [JSON-4]
    chunks: ['{"a":[["b",1],', '["c",2]]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [[b, 1]]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [[b, 1], [c, 2]]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [[b, 1]]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [[b, 1], [c, 2]]}}

  - id: nesting/forty-objects-deep
    why: A string grows at the bottom of 40 objects.
    clauses: [JSON-1, VIEW-6]
    chunks:
      - '{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":"x'
      - 'y'
      - '"}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}'
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data_json: '{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":"x"}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}'}
        - {after: 1, index: 0, status: PARTIAL, data_json: '{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":"xy"}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}'}
        - {after: 2, index: 0, status: COMPLETED, data_json: '{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":"xy"}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}'}

  - id: nesting/a-hundred-arrays-deep
    why: Arrays nested 100 deep are shown and completed whole.
    clauses: [JSON-1, VIEW-6]
    chunks:
      - '[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[['
      - '7]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]'
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data_json: '[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]'}
        - {after: 1, index: 0, status: COMPLETED, data_json: '[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[7]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]'}

  - id: nesting/mixed-at-depth
    why: The kind of each of 72 open containers is remembered on the way out.
    clauses: [JSON-1, JSON-4]
    chunks:
      - '{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[1'
      - ',0]]},1]]},2]]},3]]},4]]},5]]},6]]},7]]},8]]},9]]},10]]},11]]},12]]},13]]},14]]},15]]},16]]},17]]},18]]},19]]},20]]},21]]},22]]},23]]}'
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data_json: '{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[{"a":[[1,0]]},1]]},2]]},3]]},4]]},5]]},6]]},7]]},8]]},9]]},10]]},11]]},12]]},13]]},14]]},15]]},16]]},17]]},18]]},19]]},20]]},21]]},22]]},23]]}'}

  - id: nesting/wide-array
    why: An inner array of 300 elements keeps them all, in order.
    clauses: [JSON-4, VIEW-9]
    chunks:
      - '{"a":[0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,128,129,'
      - '130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255,256,257,258,259,260,261,262,263,264,265,266,267,268,269,270,271,272,273,274,275,276,277,278,279,280,281,282,283,284,285,286,287,288,289,290,291,292,293,294,295,296,297,298,299]}'
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 220, 221, 222, 223, 224, 225, 226, 227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 242, 243, 244, 245, 246, 247, 248, 249, 250, 251, 252, 253, 254, 255, 256, 257, 258, 259, 260, 261, 262, 263, 264, 265, 266, 267, 268, 269, 270, 271, 272, 273, 274, 275, 276, 277, 278, 279, 280, 281, 282, 283, 284, 285, 286, 287, 288, 289, 290, 291, 292, 293, 294, 295, 296, 297, 298, 299]}}

  - id: nesting/wide-object
    why: An object of 140 members keeps them all.
    clauses: [JSON-4]
    chunks:
      - '{"k0":0,"k1":1,"k2":2,"k3":3,"k4":4,"k5":5,"k6":6,"k7":7,"k8":8,"k9":9,"k10":10,"k11":11,"k12":12,"k13":13,"k14":14,"k15":15,"k16":16,"k17":17,"k18":18,"k19":19,"k20":20,"k21":21,"k22":22,"k23":23,"k24":24,"k25":25,"k26":26,"k27":27,"k28":28,"k29":29,"k30":30,"k31":31,"k32":32,"k33":33,"k34":34,"k35":35,"k36":36,"k37":37,"k38":38,"k39":39,"k40":40,"k41":41,"k42":42,"k43":43,"k44":44,"k45":45,"k46":46,"k47":47,"k48":48,"k49":49,"k50":50,"k51":51,"k52":52,"k53":53,"k54":54,"k55":55,"k56":56,"k57":57,"k58":58,"k59":59,"k60":60,"k61":61,"k62":62,"k63":63,"k64":64,"k65":65,"k66":66,"k67":67,"k68":68,"k69":69,'
      - '"k70":70,"k71":71,"k72":72,"k73":73,"k74":74,"k75":75,"k76":76,"k77":77,"k78":78,"k79":79,"k80":80,"k81":81,"k82":82,"k83":83,"k84":84,"k85":85,"k86":86,"k87":87,"k88":88,"k89":89,"k90":90,"k91":91,"k92":92,"k93":93,"k94":94,"k95":95,"k96":96,"k97":97,"k98":98,"k99":99,"k100":100,"k101":101,"k102":102,"k103":103,"k104":104,"k105":105,"k106":106,"k107":107,"k108":108,"k109":109,"k110":110,"k111":111,"k112":112,"k113":113,"k114":114,"k115":115,"k116":116,"k117":117,"k118":118,"k119":119,"k120":120,"k121":121,"k122":122,"k123":123,"k124":124,"k125":125,"k126":126,"k127":127,"k128":128,"k129":129,"k130":130,"k131":131,"k132":132,"k133":133,"k134":134,"k135":135,"k136":136,"k137":137,"k138":138,"k139":139}'
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {k0: 0, k1: 1, k2: 2, k3: 3, k4: 4, k5: 5, k6: 6, k7: 7, k8: 8, k9: 9, k10: 10, k11: 11, k12: 12, k13: 13, k14: 14, k15: 15, k16: 16, k17: 17, k18: 18, k19: 19, k20: 20, k21: 21, k22: 22, k23: 23, k24: 24, k25: 25, k26: 26, k27: 27, k28: 28, k29: 29, k30: 30, k31: 31, k32: 32, k33: 33, k34: 34, k35: 35, k36: 36, k37: 37, k38: 38, k39: 39, k40: 40, k41: 41, k42: 42, k43: 43, k44: 44, k45: 45, k46: 46, k47: 47, k48: 48, k49: 49, k50: 50, k51: 51, k52: 52, k53: 53, k54: 54, k55: 55, k56: 56, k57: 57, k58: 58, k59: 59, k60: 60, k61: 61, k62: 62, k63: 63, k64: 64, k65: 65, k66: 66, k67: 67, k68: 68, k69: 69, k70: 70, k71: 71, k72: 72, k73: 73, k74: 74, k75: 75, k76: 76, k77: 77, k78: 78, k79: 79, k80: 80, k81: 81, k82: 82, k83: 83, k84: 84, k85: 85, k86: 86, k87: 87, k88: 88, k89: 89, k90: 90, k91: 91, k92: 92, k93: 93, k94: 94, k95: 95, k96: 96, k97: 97, k98: 98, k99: 99, k100: 100, k101: 101, k102: 102, k103: 103, k104: 104, k105: 105, k106: 106, k107: 107, k108: 108, k109: 109, k110: 110, k111: 111, k112: 112, k113: 113, k114: 114, k115: 115, k116: 116, k117: 117, k118: 118, k119: 119, k120: 120, k121: 121, k122: 122, k123: 123, k124: 124, k125: 125, k126: 126, k127: 127, k128: 128, k129: 129, k130: 130, k131: 131, k132: 132, k133: 133, k134: 134, k135: 135, k136: 136, k137: 137, k138: 138, k139: 139}}

  - id: nesting/many-siblings
    why: Three hundred containers side by side add no depth.
    clauses: [JSON-1]
    chunks:
      - '{"a":[[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},'
      - '[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{},[],{}]}'
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: [[], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}, [], {}]}}
