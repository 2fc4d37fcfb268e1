# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Long answers of the kind that models write, cut as a tokenizer would cut them.
suite: envelopes
cases:
  - id: streams/palette
    why: Two dozen pretty-printed records come out of their wrapper one at a time.
    clauses: [MODE-4, ENT-2, IN-1]
    options: {path: /paints}
    chunks: [
      "{\n", ' ', ' "', 'title', '":', ' "', 'Coast', ' and', ' moor', "\",\n", ' ', ' "', 'paints', '":',
      " [\n", '   ', " {\n", '     ', ' "', 'name', '":', ' "', 'Fog', "\",\n", '     ', ' "', 'hex', '":',
      ' "#', 'd', '9', 'dde', '0', "\",\n", '     ', ' "', 'matt', '":', ' true', "\n", '   ', " },\n", '   ',
      " {\n", '     ', ' "', 'name', '":', ' "', 'Slate', "\",\n", '     ', ' "', 'hex', '":', ' "#', '5',
      'a', '667', '2', "\",\n", '     ', ' "', 'matt', '":', ' false', "\n", '   ', " },\n", '   ', " {\n",
      '     ', ' "', 'name', '":', ' "', 'Ink', "\",\n", '     ', ' "', 'hex', '":', ' "#', '141', '81', 'f',
      "\",\n", '     ', ' "', 'matt', '":', ' true', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "',
      'name', '":', ' "', 'Moss', "\",\n", '     ', ' "', 'hex', '":', ' "#', '5', 'f', '7', 'a', '3', 'c',
      "\",\n", '     ', ' "', 'matt', '":', ' true', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "',
      'name', '":', ' "', 'Fern', "\",\n", '     ', ' "', 'hex', '":', ' "#', '7', 'fa', '35', 'b', "\",\n",
      '     ', ' "', 'matt', '":', ' false', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "', 'name', '":',
      ' "', 'Pine', "\",\n", '     ', ' "', 'hex', '":', ' "#', '1', 'f', '4', 'a', '38', "\",\n", '     ',
      ' "', 'matt', '":', ' true', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "', 'name', '":', ' "',
      'Clay', "\",\n", '     ', ' "', 'hex', '":', ' "#', 'b', '565', '3', 'f', "\",\n", '     ', ' "',
      'matt', '":', ' true', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "', 'name', '":', ' "', 'Rust',
      "\",\n", '     ', ' "', 'hex', '":', ' "#', '9', 'c', '3', 'f', '1', 'c', "\",\n", '     ', ' "',
      'matt', '":', ' false', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "', 'name', '":', ' "', 'Sand',
      "\",\n", '     ', ' "', 'hex', '":', ' "#', 'e', '2', 'cf', '9', 'f', "\",\n", '     ', ' "', 'matt',
      '":', ' true', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "', 'name', '":', ' "', 'Straw', "\",\n",
      '     ', ' "', 'hex', '":', ' "#', 'e', '8', 'd', '66', 'b', "\",\n", '     ', ' "', 'matt', '":',
      ' true', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "', 'name', '":', ' "', 'Honey', "\",\n",
      '     ', ' "', 'hex', '":', ' "#', 'e', '0', 'a', '526', "\",\n", '     ', ' "', 'matt', '":', ' false',
      "\n", '   ', " },\n", '   ', " {\n", '     ', ' "', 'name', '":', ' "', 'Ember', "\",\n", '     ', ' "',
      'hex', '":', ' "#', 'd', '948', '0', 'f', "\",\n", '     ', ' "', 'matt', '":', ' true', "\n", '   ',
      " },\n", '   ', " {\n", '     ', ' "', 'name', '":', ' "', 'Plum', "\",\n", '     ', ' "', 'hex', '":',
      ' "#', '5', 'e', '2', 'a', '54', "\",\n", '     ', ' "', 'matt', '":', ' true', "\n", '   ', " },\n",
      '   ', " {\n", '     ', ' "', 'name', '":', ' "', 'Heather', "\",\n", '     ', ' "', 'hex', '":', ' "#',
      '9', 'a', '86', 'b', '8', "\",\n", '     ', ' "', 'matt', '":', ' false', "\n", '   ', " },\n", '   ',
      " {\n", '     ', ' "', 'name', '":', ' "', 'Dusk', "\",\n", '     ', ' "', 'hex', '":', ' "#', '3', 'd',
      '3', 'b', '6', 'e', "\",\n", '     ', ' "', 'matt', '":', ' true', "\n", '   ', " },\n", '   ', " {\n",
      '     ', ' "', 'name', '":', ' "', 'Tide', "\",\n", '     ', ' "', 'hex', '":', ' "#', '2', 'a', '7',
      'f', '9', 'e', "\",\n", '     ', ' "', 'matt', '":', ' true', "\n", '   ', " },\n", '   ', " {\n",
      '     ', ' "', 'name', '":', ' "', 'Ice', "\",\n", '     ', ' "', 'hex', '":', ' "#', 'd', '6', 'f',
      '0', 'f', '5', "\",\n", '     ', ' "', 'matt', '":', ' false', "\n", '   ', " },\n", '   ', " {\n",
      '     ', ' "', 'name', '":', ' "', 'Coral', "\",\n", '     ', ' "', 'hex', '":', ' "#', 'f', '279', '6',
      'b', "\",\n", '     ', ' "', 'matt', '":', ' true', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "',
      'name', '":', ' "', 'Rose', "\",\n", '     ', ' "', 'hex', '":', ' "#', 'e', '8', 'a', '0', 'b', '0',
      "\",\n", '     ', ' "', 'matt', '":', ' true', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "',
      'name', '":', ' "', 'Wine', "\",\n", '     ', ' "', 'hex', '":', ' "#', '6', 'b', '122', '6', "\",\n",
      '     ', ' "', 'matt', '":', ' false', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "', 'name', '":',
      ' "', 'Bark', "\",\n", '     ', ' "', 'hex', '":', ' "#', '4', 'a', '352', '6', "\",\n", '     ', ' "',
      'matt', '":', ' true', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "', 'name', '":', ' "', 'Chalk',
      "\",\n", '     ', ' "', 'hex', '":', ' "#', 'f', '7', 'f', '5', 'ef', "\",\n", '     ', ' "', 'matt',
      '":', ' true', "\n", '   ', " },\n", '   ', " {\n", '     ', ' "', 'name', '":', ' "', 'Ash', "\",\n",
      '     ', ' "', 'hex', '":', ' "#', '999', '999', "\",\n", '     ', ' "', 'matt', '":', ' false', "\n",
      '   ', " },\n", '   ', " {\n", '     ', ' "', 'name', '":', ' "', 'Coal', "\",\n", '     ', ' "', 'hex',
      '":', ' "#', '000', '000', "\",\n", '     ', ' "', 'matt', '":', ' true', "\n", '   ', " }\n", ' ',
      " ],\n", ' ', ' "', 'count', '":', ' ', '24', "\n", "}\n"]
    expect:
      ONE-BY-ONE:
        - {after: 41, index: 0, status: COMPLETED, data: {name: Fog, hex: '#d9dde0', matt: true}}
        - {after: 68, index: 1, status: COMPLETED, data: {name: Slate, hex: '#5a6672', matt: false}}
        - {after: 94, index: 2, status: COMPLETED, data: {name: Ink, hex: '#14181f', matt: true}}
        - {after: 123, index: 3, status: COMPLETED, data: {name: Moss, hex: '#5f7a3c', matt: true}}
        - {after: 150, index: 4, status: COMPLETED, data: {name: Fern, hex: '#7fa35b', matt: false}}
        - {after: 178, index: 5, status: COMPLETED, data: {name: Pine, hex: '#1f4a38', matt: true}}
        - {after: 205, index: 6, status: COMPLETED, data: {name: Clay, hex: '#b5653f', matt: true}}
        - {after: 234, index: 7, status: COMPLETED, data: {name: Rust, hex: '#9c3f1c', matt: false}}
        - {after: 262, index: 8, status: COMPLETED, data: {name: Sand, hex: '#e2cf9f', matt: true}}
        - {after: 290, index: 9, status: COMPLETED, data: {name: Straw, hex: '#e8d66b', matt: true}}
        - {after: 317, index: 10, status: COMPLETED, data: {name: Honey, hex: '#e0a526', matt: false}}
        - {after: 344, index: 11, status: COMPLETED, data: {name: Ember, hex: '#d9480f', matt: true}}
        - {after: 372, index: 12, status: COMPLETED, data: {name: Plum, hex: '#5e2a54', matt: true}}
        - {after: 400, index: 13, status: COMPLETED, data: {name: Heather, hex: '#9a86b8', matt: false}}
        - {after: 429, index: 14, status: COMPLETED, data: {name: Dusk, hex: '#3d3b6e', matt: true}}
        - {after: 458, index: 15, status: COMPLETED, data: {name: Tide, hex: '#2a7f9e', matt: true}}
        - {after: 487, index: 16, status: COMPLETED, data: {name: Ice, hex: '#d6f0f5', matt: false}}
        - {after: 514, index: 17, status: COMPLETED, data: {name: Coral, hex: '#f2796b', matt: true}}
        - {after: 543, index: 18, status: COMPLETED, data: {name: Rose, hex: '#e8a0b0', matt: true}}
        - {after: 570, index: 19, status: COMPLETED, data: {name: Wine, hex: '#6b1226', matt: false}}
        - {after: 597, index: 20, status: COMPLETED, data: {name: Bark, hex: '#4a3526', matt: true}}
        - {after: 625, index: 21, status: COMPLETED, data: {name: Chalk, hex: '#f7f5ef', matt: true}}
        - {after: 650, index: 22, status: COMPLETED, data: {name: Ash, hex: '#999999', matt: false}}
        - {after: 675, index: 23, status: COMPLETED, data: {name: Coal, hex: '#000000', matt: true}}

  - id: streams/sensor-readings
    why: Indexes run past 99 and 127 over small entities, many of them equal to their neighbours.
    clauses: [ENV-2, MODE-4, MODE-5, MODE-6]
    chunks: [
      '[{"', 't', '":', '0', '.', '5', '},{"', 't', '":', '0', '.', '5', '},{"', 't', '":', '2', '},{"', 't',
      '":', '2', '},{"', 't', '":', '3', '.', '5', '},{"', 't', '":', '5', '},{"', 't', '":', '6', '.', '5',
      '},{"', 't', '":', '7', '},{"', 't', '":', '5', '.', '5', '},{"', 't', '":', '5', '.', '5', '},{"', 't',
      '":', '5', '},{"', 't', '":', '6', '.', '5', '},{"', 't', '":', '5', '},{"', 't', '":', '4', '.', '5',
      '},{"', 't', '":', '3', '},{"', 't', '":', '3', '},{"', 't', '":', '3', '},{"', 't', '":', 'null',
      '},{"', 't', '":', '2', '.', '5', '},{"', 't', '":', '3', '},{"', 't', '":', '1', '.', '5', '},{"', 't',
      '":', '2', '},{"', 't', '":', '1', '.', '5', '},{"', 't', '":', '0', '},{"', 't', '":', '1', '.', '5',
      '},{"', 't', '":', '1', '},{"', 't', '":', '1', '},{"', 't', '":', '1', '},{"', 't', '":', '0', '.',
      '5', '},{"', 't', '":', '0', '.', '5', '},{"', 't', '":', '0', '},{"', 't', '":-', '1', '.', '5',
      '},{"', 't', '":-', '2', '},{"', 't', '":-', '1', '.', '5', '},{"', 't', '":-', '1', '},{"', 't', '":-',
      '1', '},{"', 't', '":-', '1', '.', '5', '},{"', 't', '":-', '2', '},{"', 't', '":-', '3', '.', '5',
      '},{"', 't', '":-', '5', '},{"', 't', '":-', '5', '.', '5', '},{"', 't', '":-', '6', '},{"', 't', '":-',
      '6', '.', '5', '},{"', 't', '":-', '7', '},{"', 't', '":-', '7', '},{"', 't', '":-', '7', '},{"', 't',
      '":', 'null', '},{"', 't', '":-', '7', '},{"', 't', '":-', '5', '.', '5', '},{"', 't', '":-', '4',
      '},{"', 't', '":-', '4', '.', '5', '},{"', 't', '":-', '5', '},{"', 't', '":-', '3', '.', '5', '},{"',
      't', '":-', '4', '},{"', 't', '":-', '4', '},{"', 't', '":-', '4', '},{"', 't', '":-', '5', '.', '5',
      '},{"', 't', '":-', '5', '.', '5', '},{"', 't', '":-', '5', '.', '5', '},{"', 't', '":-', '6', '},{"',
      't', '":-', '6', '.', '5', '},{"', 't', '":-', '6', '.', '5', '},{"', 't', '":-', '8', '},{"', 't',
      '":-', '8', '},{"', 't', '":-', '8', '},{"', 't', '":-', '7', '.', '5', '},{"', 't', '":-', '7', '},{"',
      't', '":-', '8', '.', '5', '},{"', 't', '":-', '8', '},{"', 't', '":-', '6', '.', '5', '},{"', 't',
      '":-', '5', '},{"', 't', '":-', '5', '},{"', 't', '":-', '6', '.', '5', '},{"', 't', '":-', '6', '.',
      '5', '},{"', 't', '":-', '6', '.', '5', '},{"', 't', '":', 'null', '},{"', 't', '":-', '6', '.', '5',
      '},{"', 't', '":-', '5', '},{"', 't', '":-', '5', '},{"', 't', '":-', '5', '.', '5', '},{"', 't', '":-',
      '5', '.', '5', '},{"', 't', '":-', '5', '.', '5', '},{"', 't', '":-', '4', '},{"', 't', '":-', '4', '.',
      '5', '},{"', 't', '":-', '6', '},{"', 't', '":-', '6', '},{"', 't', '":-', '7', '.', '5', '},{"', 't',
      '":-', '6', '},{"', 't', '":-', '6', '},{"', 't', '":-', '6', '},{"', 't', '":-', '7', '.', '5', '},{"',
      't', '":-', '7', '},{"', 't', '":-', '7', '},{"', 't', '":-', '7', '},{"', 't', '":-', '7', '},{"', 't',
      '":-', '6', '.', '5', '},{"', 't', '":-', '8', '},{"', 't', '":-', '8', '},{"', 't', '":-', '9', '.',
      '5', '},{"', 't', '":-', '8', '},{"', 't', '":-', '8', '.', '5', '},{"', 't', '":-', '8', '},{"', 't',
      '":-', '8', '.', '5', '},{"', 't', '":-', '10', '},{"', 't', '":', 'null', '},{"', 't', '":-', '10',
      '.', '5', '},{"', 't', '":-', '10', '.', '5', '},{"', 't', '":-', '10', '},{"', 't', '":-', '10',
      '},{"', 't', '":-', '9', '.', '5', '},{"', 't', '":-', '9', '.', '5', '},{"', 't', '":-', '9', '.', '5',
      '},{"', 't', '":-', '11', '},{"', 't', '":-', '10', '.', '5', '},{"', 't', '":-', '9', '},{"', 't',
      '":-', '9', '},{"', 't', '":-', '9', '},{"', 't', '":-', '10', '.', '5', '},{"', 't', '":-', '10', '.',
      '5', '},{"', 't', '":-', '12', '},{"', 't', '":-', '12', '.', '5', '},{"', 't', '":-', '12', '.', '5',
      '},{"', 't', '":-', '12', '},{"', 't', '":-', '11', '.', '5', '},{"', 't', '":-', '11', '.', '5',
      '},{"', 't', '":-', '12', '},{"', 't', '":-', '12', '},{"', 't', '":-', '12', '},{"', 't', '":-', '10',
      '.', '5', '},{"', 't', '":-', '10', '},{"', 't', '":-', '11', '.', '5', '},{"', 't', '":-', '11', '.',
      '5', '}]']
    expect:
      ONE-BY-ONE:
        - {after: 6, index: 0, status: COMPLETED, data: {t: 0.5}}
        - {after: 12, index: 1, status: COMPLETED, data: {t: 0.5}}
        - {after: 16, index: 2, status: COMPLETED, data: {t: 2}}
        - {after: 20, index: 3, status: COMPLETED, data: {t: 2}}
        - {after: 26, index: 4, status: COMPLETED, data: {t: 3.5}}
        - {after: 30, index: 5, status: COMPLETED, data: {t: 5}}
        - {after: 36, index: 6, status: COMPLETED, data: {t: 6.5}}
        - {after: 40, index: 7, status: COMPLETED, data: {t: 7}}
        - {after: 46, index: 8, status: COMPLETED, data: {t: 5.5}}
        - {after: 52, index: 9, status: COMPLETED, data: {t: 5.5}}
        - {after: 56, index: 10, status: COMPLETED, data: {t: 5}}
        - {after: 62, index: 11, status: COMPLETED, data: {t: 6.5}}
        - {after: 66, index: 12, status: COMPLETED, data: {t: 5}}
        - {after: 72, index: 13, status: COMPLETED, data: {t: 4.5}}
        - {after: 76, index: 14, status: COMPLETED, data: {t: 3}}
        - {after: 80, index: 15, status: COMPLETED, data: {t: 3}}
        - {after: 84, index: 16, status: COMPLETED, data: {t: 3}}
        - {after: 88, index: 17, status: COMPLETED, data: {t: null}}
        - {after: 94, index: 18, status: COMPLETED, data: {t: 2.5}}
        - {after: 98, index: 19, status: COMPLETED, data: {t: 3}}
        - {after: 104, index: 20, status: COMPLETED, data: {t: 1.5}}
        - {after: 108, index: 21, status: COMPLETED, data: {t: 2}}
        - {after: 114, index: 22, status: COMPLETED, data: {t: 1.5}}
        - {after: 118, index: 23, status: COMPLETED, data: {t: 0}}
        - {after: 124, index: 24, status: COMPLETED, data: {t: 1.5}}
        - {after: 128, index: 25, status: COMPLETED, data: {t: 1}}
        - {after: 132, index: 26, status: COMPLETED, data: {t: 1}}
        - {after: 136, index: 27, status: COMPLETED, data: {t: 1}}
        - {after: 142, index: 28, status: COMPLETED, data: {t: 0.5}}
        - {after: 148, index: 29, status: COMPLETED, data: {t: 0.5}}
        - {after: 152, index: 30, status: COMPLETED, data: {t: 0}}
        - {after: 158, index: 31, status: COMPLETED, data: {t: -1.5}}
        - {after: 162, index: 32, status: COMPLETED, data: {t: -2}}
        - {after: 168, index: 33, status: COMPLETED, data: {t: -1.5}}
        - {after: 172, index: 34, status: COMPLETED, data: {t: -1}}
        - {after: 176, index: 35, status: COMPLETED, data: {t: -1}}
        - {after: 182, index: 36, status: COMPLETED, data: {t: -1.5}}
        - {after: 186, index: 37, status: COMPLETED, data: {t: -2}}
        - {after: 192, index: 38, status: COMPLETED, data: {t: -3.5}}
        - {after: 196, index: 39, status: COMPLETED, data: {t: -5}}
        - {after: 202, index: 40, status: COMPLETED, data: {t: -5.5}}
        - {after: 206, index: 41, status: COMPLETED, data: {t: -6}}
        - {after: 212, index: 42, status: COMPLETED, data: {t: -6.5}}
        - {after: 216, index: 43, status: COMPLETED, data: {t: -7}}
        - {after: 220, index: 44, status: COMPLETED, data: {t: -7}}
        - {after: 224, index: 45, status: COMPLETED, data: {t: -7}}
        - {after: 228, index: 46, status: COMPLETED, data: {t: null}}
        - {after: 232, index: 47, status: COMPLETED, data: {t: -7}}
        - {after: 238, index: 48, status: COMPLETED, data: {t: -5.5}}
        - {after: 242, index: 49, status: COMPLETED, data: {t: -4}}
        - {after: 248, index: 50, status: COMPLETED, data: {t: -4.5}}
        - {after: 252, index: 51, status: COMPLETED, data: {t: -5}}
        - {after: 258, index: 52, status: COMPLETED, data: {t: -3.5}}
        - {after: 262, index: 53, status: COMPLETED, data: {t: -4}}
        - {after: 266, index: 54, status: COMPLETED, data: {t: -4}}
        - {after: 270, index: 55, status: COMPLETED, data: {t: -4}}
        - {after: 276, index: 56, status: COMPLETED, data: {t: -5.5}}
        - {after: 282, index: 57, status: COMPLETED, data: {t: -5.5}}
        - {after: 288, index: 58, status: COMPLETED, data: {t: -5.5}}
        - {after: 292, index: 59, status: COMPLETED, data: {t: -6}}
        - {after: 298, index: 60, status: COMPLETED, data: {t: -6.5}}
        - {after: 304, index: 61, status: COMPLETED, data: {t: -6.5}}
        - {after: 308, index: 62, status: COMPLETED, data: {t: -8}}
        - {after: 312, index: 63, status: COMPLETED, data: {t: -8}}
        - {after: 316, index: 64, status: COMPLETED, data: {t: -8}}
        - {after: 322, index: 65, status: COMPLETED, data: {t: -7.5}}
        - {after: 326, index: 66, status: COMPLETED, data: {t: -7}}
        - {after: 332, index: 67, status: COMPLETED, data: {t: -8.5}}
        - {after: 336, index: 68, status: COMPLETED, data: {t: -8}}
        - {after: 342, index: 69, status: COMPLETED, data: {t: -6.5}}
        - {after: 346, index: 70, status: COMPLETED, data: {t: -5}}
        - {after: 350, index: 71, status: COMPLETED, data: {t: -5}}
        - {after: 356, index: 72, status: COMPLETED, data: {t: -6.5}}
        - {after: 362, index: 73, status: COMPLETED, data: {t: -6.5}}
        - {after: 368, index: 74, status: COMPLETED, data: {t: -6.5}}
        - {after: 372, index: 75, status: COMPLETED, data: {t: null}}
        - {after: 378, index: 76, status: COMPLETED, data: {t: -6.5}}
        - {after: 382, index: 77, status: COMPLETED, data: {t: -5}}
        - {after: 386, index: 78, status: COMPLETED, data: {t: -5}}
        - {after: 392, index: 79, status: COMPLETED, data: {t: -5.5}}
        - {after: 398, index: 80, status: COMPLETED, data: {t: -5.5}}
        - {after: 404, index: 81, status: COMPLETED, data: {t: -5.5}}
        - {after: 408, index: 82, status: COMPLETED, data: {t: -4}}
        - {after: 414, index: 83, status: COMPLETED, data: {t: -4.5}}
        - {after: 418, index: 84, status: COMPLETED, data: {t: -6}}
        - {after: 422, index: 85, status: COMPLETED, data: {t: -6}}
        - {after: 428, index: 86, status: COMPLETED, data: {t: -7.5}}
        - {after: 432, index: 87, status: COMPLETED, data: {t: -6}}
        - {after: 436, index: 88, status: COMPLETED, data: {t: -6}}
        - {after: 440, index: 89, status: COMPLETED, data: {t: -6}}
        - {after: 446, index: 90, status: COMPLETED, data: {t: -7.5}}
        - {after: 450, index: 91, status: COMPLETED, data: {t: -7}}
        - {after: 454, index: 92, status: COMPLETED, data: {t: -7}}
        - {after: 458, index: 93, status: COMPLETED, data: {t: -7}}
        - {after: 462, index: 94, status: COMPLETED, data: {t: -7}}
        - {after: 468, index: 95, status: COMPLETED, data: {t: -6.5}}
        - {after: 472, index: 96, status: COMPLETED, data: {t: -8}}
        - {after: 476, index: 97, status: COMPLETED, data: {t: -8}}
        - {after: 482, index: 98, status: COMPLETED, data: {t: -9.5}}
        - {after: 486, index: 99, status: COMPLETED, data: {t: -8}}
        - {after: 492, index: 100, status: COMPLETED, data: {t: -8.5}}
        - {after: 496, index: 101, status: COMPLETED, data: {t: -8}}
        - {after: 502, index: 102, status: COMPLETED, data: {t: -8.5}}
        - {after: 506, index: 103, status: COMPLETED, data: {t: -10}}
        - {after: 510, index: 104, status: COMPLETED, data: {t: null}}
        - {after: 516, index: 105, status: COMPLETED, data: {t: -10.5}}
        - {after: 522, index: 106, status: COMPLETED, data: {t: -10.5}}
        - {after: 526, index: 107, status: COMPLETED, data: {t: -10}}
        - {after: 530, index: 108, status: COMPLETED, data: {t: -10}}
        - {after: 536, index: 109, status: COMPLETED, data: {t: -9.5}}
        - {after: 542, index: 110, status: COMPLETED, data: {t: -9.5}}
        - {after: 548, index: 111, status: COMPLETED, data: {t: -9.5}}
        - {after: 552, index: 112, status: COMPLETED, data: {t: -11}}
        - {after: 558, index: 113, status: COMPLETED, data: {t: -10.5}}
        - {after: 562, index: 114, status: COMPLETED, data: {t: -9}}
        - {after: 566, index: 115, status: COMPLETED, data: {t: -9}}
        - {after: 570, index: 116, status: COMPLETED, data: {t: -9}}
        - {after: 576, index: 117, status: COMPLETED, data: {t: -10.5}}
        - {after: 582, index: 118, status: COMPLETED, data: {t: -10.5}}
        - {after: 586, index: 119, status: COMPLETED, data: {t: -12}}
        - {after: 592, index: 120, status: COMPLETED, data: {t: -12.5}}
        - {after: 598, index: 121, status: COMPLETED, data: {t: -12.5}}
        - {after: 602, index: 122, status: COMPLETED, data: {t: -12}}
        - {after: 608, index: 123, status: COMPLETED, data: {t: -11.5}}
        - {after: 614, index: 124, status: COMPLETED, data: {t: -11.5}}
        - {after: 618, index: 125, status: COMPLETED, data: {t: -12}}
        - {after: 622, index: 126, status: COMPLETED, data: {t: -12}}
        - {after: 626, index: 127, status: COMPLETED, data: {t: -12}}
        - {after: 632, index: 128, status: COMPLETED, data: {t: -10.5}}
        - {after: 636, index: 129, status: COMPLETED, data: {t: -10}}
        - {after: 642, index: 130, status: COMPLETED, data: {t: -11.5}}
        - {after: 648, index: 131, status: COMPLETED, data: {t: -11.5}}

  - id: streams/source-files
    why: File bodies full of escapes, quotes and brackets keep their text and their borders.
    clauses: [MODE-4, ENT-3, JSON-2]
    chunks: [
      '[{"', 'path', '":', ' "', 'README', '.md', '",', ' "', 'body', '":', ' "#', ' Tally', '\n', '\nCounts',
      ' words', '.\', 'n', '\n', '```', 'sh', '\ntally', ' \"', 'my', ' notes', '.txt', '\"\', 'n', '```\',
      'n', '"},', ' {"', 'path', '":', ' "', 'tally', '.py', '",', ' "', 'body', '":', ' "', 'import', ' re',
      '\nimport', ' sys', '\n', '\nWORD', ' =', ' re', '.compile', '(r', '\"\\', 'w', '+(?:', '''\\', 'w',
      '+)?\', '")\', 'n', '\n', '\ndef', ' tally', '(text', '):\', 'n', '   ', ' counts', ' =', ' {}\', 'n',
      '   ', ' for', ' word', ' in', ' WORD', '.findall', '(text', '):\', 'n', '       ', ' counts', '[word',
      ']', ' =', ' counts', '.get', '(word', ',', ' ', '0', ')', ' +', ' ', '1', '\n', '   ', ' return',
      ' counts', '\n', '\n', '\nprint', '(f', '\"{', 'len', '(tally', '(sys', '.stdin', '.read', '()))', '}',
      ' words', '\")\', 'n', '"},', ' {"', 'path', '":', ' "', 'config', '.json', '",', ' "', 'body', '":',
      ' "{\', 'n', ' ', ' \"', 'skip', '\":', ' [\"', 'a', '\",', ' \"', 'the', '\"],', '\n', ' ', ' \"',
      'rules', '\":', ' [{\"', 'min', '\":', ' ', '2', '},', ' {\"', 'max', '\":', ' null', '}]\', 'n', '}\',
      'n', '"},', ' {"', 'path', '":', ' "', 'Makefil', 'e', '",', ' "', 'body', '":', ' "', 'test', ':\',
      'n', '\tpython', ' -', 'm', ' pytest', ' -', 'q', '\n', '\nclean', ':\', 'n', '\trm', ' -', 'f', ' *.',
      'pyc', '\n', '"},', ' {"', 'path', '":', ' "', 'run', '.bat', '",', ' "', 'body', '":', ' "@', 'echo',
      ' off', '\r', '\npython', ' C', ':\\', 'tools', '\\', 'new', '\\', 'tally', '.py', ' %*\', 'r', '\n',
      '"},', ' {"', 'path', '":', ' "', 'tests', '/', '_', '_', 'init', '_', '_', '.py', '",', ' "', 'body',
      '":', ' ""},', ' {"', 'path', '":', ' "', 'tests', '/words', '.csv', '",', ' "', 'body', '":', ' "',
      'word', ',count', '\n', '\"', 'well', ',', ' then', '\",', '2', '\n', '\"', 'say', ' \"\"', 'hi',
      '\"\"', '\",', '1', '\n', '"},', ' {"', 'path', '":', ' "', 'page', '.html', '",', ' "', 'body', '":',
      ' "<!', 'doctype', ' html', '>\', 'n', '<p', ' class', '=\"', 'n', '\">', '0', ' &', 'lt', ';', ' ',
      '1', '</', 'p', '>\', 'n', '<script', '>if', ' (', 'a', '[', '0', '])', ' {', ' b', '(\"}', ']\")', ';',
      ' }</', 'script', '>\', 'n', '"},', ' {"', 'path', '":', ' ".', 'gitigno', 're', '",', ' "', 'body',
      '":', ' "*.', 'pyc', '\n', '/build', '/\', 'n', '"},', ' {"', 'path', '":', ' "', 'NOTES', '",', ' "',
      'body', '":', ' "', 'Ends', ' in', ' a', ' backsla', 'sh', ':', ' \\"}', ']']
    expect:
      ONE-BY-ONE:
        - {after: 29, index: 0, status: COMPLETED, data: {path: README.md, body: "# Tally\n\nCounts words.\n\n```sh\ntally \"my notes.txt\"\n```\n"}}
        - {after: 113, index: 1, status: COMPLETED, data: {path: tally.py, body: "import re\nimport sys\n\nWORD = re.compile(r\"\\w+(?:'\\w+)?\")\n\n\ndef tally(text):\n    counts = {}\n    for word in WORD.findall(text):\n        counts[word] = counts.get(word, 0) + 1\n    return counts\n\n\nprint(f\"{len(tally(sys.stdin.read()))} words\")\n"}}
        - {after: 155, index: 2, status: COMPLETED, data: {path: config.json, body: "{\n  \"skip\": [\"a\", \"the\"],\n  \"rules\": [{\"min\": 2}, {\"max\": null}]\n}\n"}}
        - {after: 186, index: 3, status: COMPLETED, data: {path: Makefile, body: "test:\n\tpython -m pytest -q\n\nclean:\n\trm -f *.pyc\n"}}
        - {after: 213, index: 4, status: COMPLETED, data: {path: run.bat, body: "@echo off\r\npython C:\\tools\\new\\tally.py %*\r\n"}}
        - {after: 230, index: 5, status: COMPLETED, data: {path: tests/__init__.py, body: ''}}
        - {after: 261, index: 6, status: COMPLETED, data: {path: tests/words.csv, body: "word,count\n\"well, then\",2\n\"say \"\"hi\"\"\",1\n"}}
        - {after: 308, index: 7, status: COMPLETED, data: {path: page.html, body: "<!doctype html>\n<p class=\"n\">0 &lt; 1</p>\n<script>if (a[0]) { b(\"}]\"); }</script>\n"}}
        - {after: 325, index: 8, status: COMPLETED, data: {path: '.gitignore', body: "*.pyc\n/build/\n"}}
        - {after: 342, index: 9, status: COMPLETED, data: {path: NOTES, body: 'Ends in a backslash: \'}}

  - id: streams/phrase-book
    why: Text in many scripts, half of it written as escapes, survives cuts inside those escapes.
    clauses: [MODE-4, IN-1, JSON-2]
    chunks: [
      "[\n", '{"', 'lang', '":', ' "', 'fr', '",', ' "', 'text', '":', ' "', 'O', '\u00', 'f', '9', ' est',
      ' la', ' gare', " ?\"},\n", '{"', 'lang', '":', ' "', 'de', '",', ' "', 'text', '":', ' "', 'Grüße',
      ' aus', ' Köln', "\"},\n", '{"', 'lang', '":', ' "', 'es', '",', ' "', 'text', '":', ' "\', 'u', '00',
      'bfQu', '\u00', 'e', '9', ' hora', ' es', "?\"},\n", '{"', 'lang', '":', ' "', 'pt', '",', ' "', 'text',
      '":', ' "', 'Até', ' amanhã', "\"},\n", '{"', 'lang', '":', ' "', 'pl', '",', ' "', 'text', '":', ' "',
      'Dzi', '\u01', '19', 'kuj', '\u01', '19', "\"},\n", '{"', 'lang', '":', ' "', 'cs', '",', ' "', 'text',
      '":', ' "', 'Dobrý', ' večer', "\"},\n", '{"', 'lang', '":', ' "', 'tr', '",', ' "', 'text', '":',
      ' "\', 'u', '013', '0', 'yi', ' g', '\u00', 'fcnler', "\"},\n", '{"', 'lang', '":', ' "', 'is', '",',
      ' "', 'text', '":', ' "', 'Góðan', ' dag', "\"},\n", '{"', 'lang', '":', ' "', 'sv', '",', ' "', 'text',
      '":', ' "', 'Hej', ' d', '\u00', 'e', '5', "\"},\n", '{"', 'lang', '":', ' "', 'vi', '",', ' "', 'text',
      '":', ' "', 'Cảm', ' ơn', "\"},\n", '{"', 'lang', '":', ' "', 'el', '",', ' "', 'text', '":', ' "\',
      'u', '039', 'a', '\u03', 'b', '1', '\u03', 'bb', '\u03', 'b', '7', '\u03', 'bc', '\u03', 'ad', '\u03',
      'c', '1', '\u03', 'b', '1', "\"},\n", '{"', 'lang', '":', ' "', 'ru', '",', ' "', 'text', '":', ' "',
      'Спасибо', "\"},\n", '{"', 'lang', '":', ' "', 'uk', '",', ' "', 'text', '":', ' "\', 'u', '041', '4',
      '\u04', '4', 'f', '\u04', '3', 'a', '\u04', '43', '\u04', '4', 'e', "\"},\n", '{"', 'lang', '":', ' "',
      'ja', '",', ' "', 'text', '":', ' "', 'おはよう', "\"},\n", '{"', 'lang', '":', ' "', 'zh', '",', ' "',
      'text', '":', ' "\', 'u', '8', 'c', '22', '\u8c', '22', "\"},\n", '{"', 'lang', '":', ' "', 'ko', '",',
      ' "', 'text', '":', ' "', '안녕', "\"},\n", '{"', 'lang', '":', ' "', 'ro', '",', ' "', 'text', '":',
      ' "', 'Mul', '\u02', '1', 'bumesc', "\"},\n", '{"', 'lang', '":', ' "', 'hu', '",', ' "', 'text', '":',
      ' "', 'Jó', ' éjt', "\"},\n", '{"', 'lang', '":', ' "', 'fi', '",', ' "', 'text', '":', ' "', 'Hyv',
      '\u00', 'e', '4', '\u00', 'e', '4', ' y', '\u00', 'f', '6', 't', '\u00', 'e', '4', "\"},\n", '{"',
      'lang', '":', ' "', 'lt', '",', ' "', 'text', '":', ' "', 'Ačiū', "\"},\n", '{"', 'lang', '":', ' "',
      'en', '",', ' "', 'text', '":', ' "', 'Well', ' done', ' \', 'ud', '83', 'c', '\udf', '89', "\"},\n",
      '{"', 'lang', '":', ' "', 'en', '",', ' "', 'text', '":', ' "', 'On', ' my', ' way', ' 🚲🚲"}', ",\n",
      '{"', 'lang', '":', ' "', 'nb', '",', ' "', 'text', '":', ' "', 'V', '\u00', 'e', '6', 'r', ' s',
      '\u00', 'e', '5', ' god', "\"},\n", '{"', 'lang', '":', ' "', 'da', '",', ' "', 'text', '":', ' "',
      'På', ' gensyn', "\"}\n", ']']
    expect:
      ONE-BY-ONE:
        - {after: 18, index: 0, status: COMPLETED, data: {lang: fr, text: 'Où est la gare ?'}}
        - {after: 32, index: 1, status: COMPLETED, data: {lang: de, text: Grüße aus Köln}}
        - {after: 51, index: 2, status: COMPLETED, data: {lang: es, text: '¿Qué hora es?'}}
        - {after: 64, index: 3, status: COMPLETED, data: {lang: pt, text: Até amanhã}}
        - {after: 81, index: 4, status: COMPLETED, data: {lang: pl, text: Dziękuję}}
        - {after: 94, index: 5, status: COMPLETED, data: {lang: cs, text: Dobrý večer}}
        - {after: 112, index: 6, status: COMPLETED, data: {lang: tr, text: 'İyi günler'}}
        - {after: 125, index: 7, status: COMPLETED, data: {lang: is, text: Góðan dag}}
        - {after: 141, index: 8, status: COMPLETED, data: {lang: sv, text: Hej då}}
        - {after: 154, index: 9, status: COMPLETED, data: {lang: vi, text: Cảm ơn}}
        - {after: 186, index: 10, status: COMPLETED, data: {lang: el, text: 'Καλημέρα'}}
        - {after: 198, index: 11, status: COMPLETED, data: {lang: ru, text: 'Спасибо'}}
        - {after: 223, index: 12, status: COMPLETED, data: {lang: uk, text: 'Дякую'}}
        - {after: 235, index: 13, status: COMPLETED, data: {lang: ja, text: 'おはよう'}}
        - {after: 252, index: 14, status: COMPLETED, data: {lang: zh, text: '谢谢'}}
        - {after: 264, index: 15, status: COMPLETED, data: {lang: ko, text: '안녕'}}
        - {after: 279, index: 16, status: COMPLETED, data: {lang: ro, text: Mulțumesc}}
        - {after: 292, index: 17, status: COMPLETED, data: {lang: hu, text: Jó éjt}}
        - {after: 318, index: 18, status: COMPLETED, data: {lang: fi, text: Hyvää yötä}}
        - {after: 330, index: 19, status: COMPLETED, data: {lang: lt, text: Ačiū}}
        - {after: 349, index: 20, status: COMPLETED, data: {lang: en, text: 'Well done 🎉'}}
        - {after: 363, index: 21, status: COMPLETED, data: {lang: en, text: 'On my way 🚲🚲'}}
        - {after: 385, index: 22, status: COMPLETED, data: {lang: nb, text: Vær så god}}
        - {after: 398, index: 23, status: COMPLETED, data: {lang: da, text: På gensyn}}

  - id: streams/orders
    why: Three bad orders among two dozen each cost only their own place.
    clauses: [ERR-6, ERR-7, ENT-2, ENV-5]
    options:
      entity: order
      path: /result/orders
      schema:
        required: [id, total]
        properties: {id: {type: integer}, total: {type: number}, lines: {type: array, items: {properties: {qty: {minimum: 1}}}}}
    chunks: [
      '{"', 'result', '":{"', 'shop', '":"', 'orders', '","', 'orders', '":[{', '"id', '":', '100', '1', ',"',
      'lines', '":[]', ',"', 'total', '":', '0', '},{"', 'id', '":', '100', '2', ',"', 'lines', '":[{',
      '"item', '":"', 'leeks', '","', 'qty', '":', '5', '}],"', 'total', '":', '30', '.', '57', '},{"', 'id',
      '":', '100', '3', ',"', 'lines', '":[{', '"item', '":"', 'rye', ' bread', '","', 'qty', '":', '11',
      '},{"', 'item', '":"', 'figs', '","', 'qty', '":', '12', '}],"', 'total', '":', '52', '.', '17', '},{"',
      'id', '":', '100', '4', ',"', 'lines', '":[]', ',"', 'total', '":', '0', '},{"', 'id', '":"', '100',
      '5', '","', 'lines', '":[{', '"item', '":"', 'oats', '","', 'qty', '":', '3', '}],"', 'total', '":',
      '9', '.', '45', '},{"', 'id', '":', '100', '6', ',"', 'lines', '":[{', '"item', '":"', 'rye', ' bread',
      '","', 'qty', '":', '10', '},{"', 'item', '":"', 'salt', '","', 'qty', '":', '7', '}],"', 'total', '":',
      '6', '.', '71', '},{"', 'id', '":', '100', '7', ',"', 'lines', '":[]', ',"', 'total', '":', '0', '},{"',
      'id', '":', '100', '8', ',"', 'lines', '":[{', '"item', '":"', 'soap', '","', 'qty', '":', '12', '}],"',
      'total', '":', '57', '.', '83', '},{"', 'id', '":', '100', '9', ',"', 'lines', '":[{', '"item', '":"',
      'rice', '","', 'qty', '":', '8', '},{"', 'item', '":"', 'honey', '","', 'qty', '":', '3', '}],"',
      'total', '":', '10', '.', '62', '},{"', 'id', '":', '101', '0', ',"', 'lines', '":[]', ',"', 'total',
      '":', '0', '},{"', 'id', '":', '101', '1', ',"', 'lines', '":[{', '"item', '":"', 'tea', '","', 'qty',
      '":', '8', '}],"', 'total', '":', '56', '.', '25', '},{"', 'id', '":', '101', '2', ',"', 'lines',
      '":[{', '"item', '":"', 'soap', '","', 'qty', '":', '3', '},{"', 'item', '":"', 'plums', '","', 'qty',
      '":', '3', '}]},', '{"', 'id', '":', '101', '3', ',"', 'lines', '":[]', ',"', 'total', '":', '0',
      '},{"', 'id', '":', '101', '4', ',"', 'lines', '":[{', '"item', '":"', 'rye', ' bread', '","', 'qty',
      '":', '3', '}],"', 'total', '":', '72', '.', '69', '},{"', 'id', '":', '101', '5', ',"', 'lines',
      '":[{', '"item', '":"', 'leeks', '","', 'qty', '":', '3', '},{"', 'item', '":"', 'tea', '","', 'qty',
      '":', '7', '}],"', 'total', '":', '49', '.', '8', '},{"', 'id', '":', '101', '6', ',"', 'lines', '":[]',
      ',"', 'total', '":', '0', '},{"', 'id', '":', '101', '7', ',"', 'lines', '":[{', '"item', '":"', 'figs',
      '","', 'qty', '":', '8', '}],"', 'total', '":', '29', '.', '23', '},{"', 'id', '":', '101', '8', ',"',
      'lines', '":[{', '"item', '":"', 'salt', '","', 'qty', '":', '8', '},{"', 'item', '":"', 'oats', '","',
      'qty', '":', '12', '}],"', 'total', '":', '53', '.', '55', '},{"', 'id', '":', '101', '9', ',"',
      'lines', '":[]', ',"', 'total', '":', '0', '},{"', 'id', '":', '102', '0', ',"', 'lines', '":[{',
      '"item', '":"', 'oats', '","', 'qty', '":', '5', '}],"', 'total', '":', '49', '.', '18', '},{"', 'id',
      '":', '102', '1', ',"', 'lines', '":[{', '"item', '":"', 'oats', '","', 'qty', '":', '7', '},{"',
      'item', '":"', 'figs', '","', 'qty', '":', '2', '}],"', 'total', '":', '63', '.', '26', '},{"', 'id',
      '":', '102', '2', ',"', 'lines', '":[]', ',"', 'total', '":', '0', '},{"', 'id', '":', '102', '3', ',"',
      'lines', '":[{', '"item', '":"', 'salt', '","', 'qty', '":', '3', '}],"', 'total', '":', '83', '.', '3',
      '},{"', 'id', '":', '102', '4', ',"', 'lines', '":[{', '"item', '":"', 'leeks', '","', 'qty', '":', '3',
      '},{"', 'item', '":"', 'rye', ' bread', '","', 'qty', '":', '0', '}],"', 'total', '":', '46', '.', '11',
      '}],"', 'next', '":', 'null', '}}']
    expect:
      ONE-BY-ONE:
        - {after: 20, index: 0, status: COMPLETED, data: {id: 1001, lines: [], total: 0}, entity: order}
        - {after: 41, index: 1, status: COMPLETED, data: {id: 1002, lines: [{item: leeks, qty: 5}], total: 30.57}, entity: order}
        - {after: 71, index: 2, status: COMPLETED, data: {id: 1003, lines: [{item: rye bread, qty: 11}, {item: figs, qty: 12}], total: 52.17}, entity: order}
        - {after: 83, index: 3, status: COMPLETED, data: {id: 1004, lines: [], total: 0}, entity: order}
        - {after: 104, index: 4, status: ERROR, data: null, entity: order, error: {code: INVALID_SCHEMA}}
        - {after: 134, index: 5, status: COMPLETED, data: {id: 1006, lines: [{item: rye bread, qty: 10}, {item: salt, qty: 7}], total: 6.71}, entity: order}
        - {after: 146, index: 6, status: COMPLETED, data: {id: 1007, lines: [], total: 0}, entity: order}
        - {after: 167, index: 7, status: COMPLETED, data: {id: 1008, lines: [{item: soap, qty: 12}], total: 57.83}, entity: order}
        - {after: 196, index: 8, status: COMPLETED, data: {id: 1009, lines: [{item: rice, qty: 8}, {item: honey, qty: 3}], total: 10.62}, entity: order}
        - {after: 208, index: 9, status: COMPLETED, data: {id: 1010, lines: [], total: 0}, entity: order}
        - {after: 229, index: 10, status: COMPLETED, data: {id: 1011, lines: [{item: tea, qty: 8}], total: 56.25}, entity: order}
        - {after: 252, index: 11, status: ERROR, data: null, entity: order, error: {code: INVALID_SCHEMA}}
        - {after: 265, index: 12, status: COMPLETED, data: {id: 1013, lines: [], total: 0}, entity: order}
        - {after: 287, index: 13, status: COMPLETED, data: {id: 1014, lines: [{item: rye bread, qty: 3}], total: 72.69}, entity: order}
        - {after: 316, index: 14, status: COMPLETED, data: {id: 1015, lines: [{item: leeks, qty: 3}, {item: tea, qty: 7}], total: 49.8}, entity: order}
        - {after: 328, index: 15, status: COMPLETED, data: {id: 1016, lines: [], total: 0}, entity: order}
        - {after: 349, index: 16, status: COMPLETED, data: {id: 1017, lines: [{item: figs, qty: 8}], total: 29.23}, entity: order}
        - {after: 378, index: 17, status: COMPLETED, data: {id: 1018, lines: [{item: salt, qty: 8}, {item: oats, qty: 12}], total: 53.55}, entity: order}
        - {after: 390, index: 18, status: COMPLETED, data: {id: 1019, lines: [], total: 0}, entity: order}
        - {after: 411, index: 19, status: COMPLETED, data: {id: 1020, lines: [{item: oats, qty: 5}], total: 49.18}, entity: order}
        - {after: 440, index: 20, status: COMPLETED, data: {id: 1021, lines: [{item: oats, qty: 7}, {item: figs, qty: 2}], total: 63.26}, entity: order}
        - {after: 452, index: 21, status: COMPLETED, data: {id: 1022, lines: [], total: 0}, entity: order}
        - {after: 473, index: 22, status: COMPLETED, data: {id: 1023, lines: [{item: salt, qty: 3}], total: 83.3}, entity: order}
        - {after: 503, index: 23, status: ERROR, data: null, entity: order, error: {code: INVALID_SCHEMA}}

  - id: streams/token-limit
    why: An answer that runs out of tokens keeps its finished steps and ends in an error.
    clauses: [ERR-3, ERR-4, ERR-5]
    chunks: [
      '[{"', 'step', '":', ' ', '1', ',', ' "', 'do', '":', ' "', 'Wash', ' the', ' leeks', '",', ' "',
      'minutes', '":', ' ', '10', '},', ' {"', 'step', '":', ' ', '2', ',', ' "', 'do', '":', ' "', 'Slice',
      ' them', ' thinly', '",', ' "', 'minutes', '":', ' ', '10', '},', ' {"', 'step', '":', ' ', '3', ',',
      ' "', 'do', '":', ' "', 'Peel', ' two', ' potatoe', 's', '",', ' "', 'minutes', '":', ' ', '10', '},',
      ' {"', 'step', '":', ' ', '4', ',', ' "', 'do', '":', ' "', 'Dice', ' the', ' potatoe', 's', '",', ' "',
      'minutes', '":', ' ', '2', '},', ' {"', 'step', '":', ' ', '5', ',', ' "', 'do', '":', ' "', 'Melt',
      ' the', ' butter', '",', ' "', 'minutes', '":', ' ', '0', '.', '5', '},', ' {"', 'step', '":', ' ', '6',
      ',', ' "', 'do', '":', ' "', 'Add', ' the', ' leeks', '",', ' "', 'minutes', '":', ' ', '2', '},',
      ' {"', 'step', '":', ' ', '7', ',', ' "', 'do', '":', ' "', 'Stir', '",', ' "', 'minutes', '":',
      ' null', '},', ' {"', 'step', '":', ' ', '8', ',', ' "', 'do', '":', ' "', 'Cover', ' the', ' pan',
      '",', ' "', 'minutes', '":', ' ', '10', '},', ' {"', 'step', '":', ' ', '9', ',', ' "', 'do', '":',
      ' "', 'Lower', ' the', ' heat', '",', ' "', 'minutes', '":', ' null', '},', ' {"', 'step', '":', ' ',
      '10', ',', ' "', 'do', '":', ' "', 'Stir', '",', ' "', 'minutes', '":', ' ', '0', '.', '5', '},', ' {"',
      'step', '":', ' ', '11', ',', ' "', 'do', '":', ' "', 'Add', ' the', ' potatoe', 's', '",', ' "',
      'minutes', '":', ' ', '2', '},', ' {"', 'step', '":', ' ', '12', ',', ' "', 'do', '":', ' "', 'Pour',
      ' in', ' the', ' stock', '",', ' "', 'minutes', '":', ' ', '2', '},', ' {"', 'step', '":', ' ', '13',
      ',', ' "', 'do', '":', ' "', 'Bring', ' to', ' the', ' boil', '",', ' "', 'minutes', '":', ' ', '10',
      '},', ' {"', 'step', '":', ' ', '14', ',', ' "', 'do', '":', ' "', 'Simmer', '",', ' "', 'minutes',
      '":', ' null', '},', ' {"', 'step', '":', ' ', '15', ',', ' "', 'do', '":', ' "', 'Stir', '",', ' "',
      'minutes', '":', ' null', '},', ' {"', 'step', '":', ' ', '16', ',', ' "', 'do', '":', ' "', 'Test',
      ' a', ' potato', '",', ' "', 'minutes', '":', ' ', '2', '},', ' {"', 'step', '":', ' ', '17', ',', ' "',
      'do', '":', ' "', 'Take', ' off', ' the', ' heat', '",', ' "', 'minutes', '":', ' ', '5', '},', ' {"',
      'step', '":', ' ', '18', ',', ' "', 'do', '":', ' "', 'Let', ' it', ' cool', ' a', ' little', '",',
      ' "', 'minutes', '":', ' ', '2', '},', ' {"', 'step', '":', ' ', '19', ',', ' "', 'do', '":', ' "',
      'Blend', ' until', ' smooth', '",', ' "', 'minutes', '":', ' null', '},', ' {"', 'step', '":', ' ',
      '20', ',', ' "', 'do', '":', ' "', 'Add', ' the', ' cream', '",', ' "', 'minutes', '":', ' null', '},',
      ' {"', 'step', '":', ' ', '21', ',', ' "', 'do', '":', ' "', 'Season', '",', ' "', 'minutes', '":', ' ',
      '2', '},', ' {"', 'step', '":', ' ', '22', ',', ' "', 'do', '":', ' "', 'Taste', '",', ' "', 'minutes',
      '":', ' ', '2', '},', ' {"', 'step', '":', ' ', '23', ',', ' "', 'do', '":', ' "', 'Warm', ' the',
      ' bowls', '",', ' "', 'minutes', '":', ' null', '},', ' {"', 'step', '":', ' ', '24', ',', ' "', 'do',
      '":', ' "', 'Chop', ' the', ' chives', '",', ' "', 'minutes', '":', ' ', '1', '},', ' {"', 'step', '":',
      ' ', '25', ',', ' "', 'do', '":', ' "', 'Cut', ' the', ' bread', '",', ' "', 'minutes', '":', ' ', '10',
      '},', ' {"', 'step', '":', ' ', '26', ',', ' "', 'do', '":', ' "', 'Ladle', ' the', ' sou']
    expect:
      ONE-BY-ONE:
        - {after: 19, index: 0, status: COMPLETED, data: {step: 1, do: Wash the leeks, minutes: 10}}
        - {after: 39, index: 1, status: COMPLETED, data: {step: 2, do: Slice them thinly, minutes: 10}}
        - {after: 60, index: 2, status: COMPLETED, data: {step: 3, do: Peel two potatoes, minutes: 10}}
        - {after: 81, index: 3, status: COMPLETED, data: {step: 4, do: Dice the potatoes, minutes: 2}}
        - {after: 103, index: 4, status: COMPLETED, data: {step: 5, do: Melt the butter, minutes: 0.5}}
        - {after: 123, index: 5, status: COMPLETED, data: {step: 6, do: Add the leeks, minutes: 2}}
        - {after: 140, index: 6, status: COMPLETED, data: {step: 7, do: Stir, minutes: null}}
        - {after: 160, index: 7, status: COMPLETED, data: {step: 8, do: Cover the pan, minutes: 10}}
        - {after: 179, index: 8, status: COMPLETED, data: {step: 9, do: Lower the heat, minutes: null}}
        - {after: 199, index: 9, status: COMPLETED, data: {step: 10, do: Stir, minutes: 0.5}}
        - {after: 220, index: 10, status: COMPLETED, data: {step: 11, do: Add the potatoes, minutes: 2}}
        - {after: 241, index: 11, status: COMPLETED, data: {step: 12, do: Pour in the stock, minutes: 2}}
        - {after: 262, index: 12, status: COMPLETED, data: {step: 13, do: Bring to the boil, minutes: 10}}
        - {after: 279, index: 13, status: COMPLETED, data: {step: 14, do: Simmer, minutes: null}}
        - {after: 296, index: 14, status: COMPLETED, data: {step: 15, do: Stir, minutes: null}}
        - {after: 316, index: 15, status: COMPLETED, data: {step: 16, do: Test a potato, minutes: 2}}
        - {after: 337, index: 16, status: COMPLETED, data: {step: 17, do: Take off the heat, minutes: 5}}
        - {after: 359, index: 17, status: COMPLETED, data: {step: 18, do: Let it cool a little, minutes: 2}}
        - {after: 378, index: 18, status: COMPLETED, data: {step: 19, do: Blend until smooth, minutes: null}}
        - {after: 397, index: 19, status: COMPLETED, data: {step: 20, do: Add the cream, minutes: null}}
        - {after: 415, index: 20, status: COMPLETED, data: {step: 21, do: Season, minutes: 2}}
        - {after: 433, index: 21, status: COMPLETED, data: {step: 22, do: Taste, minutes: 2}}
        - {after: 452, index: 22, status: COMPLETED, data: {step: 23, do: Warm the bowls, minutes: null}}
        - {after: 472, index: 23, status: COMPLETED, data: {step: 24, do: Chop the chives, minutes: 1}}
        - {after: 492, index: 24, status: COMPLETED, data: {step: 25, do: Cut the bread, minutes: 10}}
        - {after: end, index: 25, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: streams/table-rows
    why: The deltas of a month of rows rebuild each row, an array of mixed types.
    clauses: [DELTA-1, DELTA-2, DELTA-3, ENT-1]
    options: {path: /rows, delta: only}
    chunks: [
      '{"', 'columns', '":', ' ["', 'day', '",', ' "', 'visits', '",', ' "', 'low', '",', ' "', 'weekend',
      '",', ' "', 'note', '"],', ' "', 'rows', '":', " [\n", ' ', ' ["', '203', '1', '-', '03', '-', '01',
      '",', ' ', '47', ',', ' ', '1', '.', '9', ',', ' true', ',', ' "', 'fog', "\"],\n", ' ', ' ["', '203',
      '1', '-', '03', '-', '02', '",', ' ', '133', '4', ',', ' ', '6', '.', '4', ',', ' false', ',', ' "',
      'sun', ',', ' wind', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '03', '",', ' ', '118', '3', ',',
      ' ', '9', '.', '8', ',', ' false', ',', ' "', 'fog', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-',
      '04', '",', ' ', '142', '4', ',', ' -', '2', '.', '7', ',', ' false', ',', ' "', 'fog', "\"],\n", ' ',
      ' ["', '203', '1', '-', '03', '-', '05', '",', ' ', '167', '3', ',', ' -', '0', '.', '9', ',', ' false',
      ',', ' "', 'rain', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '06', '",', ' ', '184', '2', ',',
      ' ', '13', '.', '5', ',', ' false', ',', ' "', 'fog', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-',
      '07', '",', ' ', '212', '2', ',', ' -', '5', '.', '7', ',', ' true', ',', ' "', 'rain', "\"],\n", ' ',
      ' ["', '203', '1', '-', '03', '-', '08', '",', ' ', '813', ',', ' ', '10', '.', '2', ',', ' true', ',',
      ' "', 'sun', ',', ' wind', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '09', '",', ' ', '115',
      '8', ',', ' ', '6', '.', '9', ',', ' false', ',', ' "', 'sun', ',', ' wind', "\"],\n", ' ', ' ["',
      '203', '1', '-', '03', '-', '10', '",', ' ', '703', ',', ' ', '5', '.', '2', ',', ' false', ',', ' "',
      'sun', ',', ' wind', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '11', '",', ' ', '123', '9', ',',
      ' ', '5', '.', '3', ',', ' false', ',', ' "', 'fog', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-',
      '12', '",', ' ', '113', ',', ' -', '4', '.', '5', ',', ' false', ',', ' "', 'sun', ',', ' wind',
      "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '13', '",', ' ', '740', ',', ' -', '4', '.', '0', ',',
      ' false', ',', ' "', 'rain', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '14', '",', ' ', '171',
      ',', ' ', '13', '.', '7', ',', ' true', ',', ' "', 'rain', "\"],\n", ' ', ' ["', '203', '1', '-', '03',
      '-', '15', '",', ' ', '678', ',', ' -', '7', '.', '8', ',', ' true', ',', ' "', 'rain', "\"],\n", ' ',
      ' ["', '203', '1', '-', '03', '-', '16', '",', ' ', '453', ',', ' -', '1', '.', '7', ',', ' false', ',',
      ' "', 'rain', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '17', '",', ' ', '197', '6', ',', ' -',
      '4', '.', '6', ',', ' false', ',', " \"\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '18', '",', ' ',
      '170', '1', ',', ' ', '1', '.', '7', ',', ' false', ',', ' "', 'sun', ',', ' wind', "\"],\n", ' ',
      ' ["', '203', '1', '-', '03', '-', '19', '",', ' ', '294', ',', ' ', '4', '.', '6', ',', ' false', ',',
      ' "', 'rain', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '20', '",', ' ', '153', '1', ',', ' -',
      '9', '.', '0', ',', ' false', ',', ' "', 'sun', ',', ' wind', "\"],\n", ' ', ' ["', '203', '1', '-',
      '03', '-', '21', '",', ' ', '114', '0', ',', ' ', '10', '.', '7', ',', ' true', ',', " \"\"],\n", ' ',
      ' ["', '203', '1', '-', '03', '-', '22', '",', ' ', '224', '1', ',', ' -', '0', '.', '4', ',', ' true',
      ',', " \"\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '23', '",', ' ', '225', '2', ',', ' ', '5',
      '.', '1', ',', ' false', ',', " \"\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '24', '",', ' ',
      '120', '9', ',', ' ', '3', '.', '5', ',', ' false', ',', ' "', 'fog', "\"],\n", ' ', ' ["', '203', '1',
      '-', '03', '-', '25', '",', ' ', '237', '9', ',', ' -', '2', '.', '3', ',', ' false', ',', ' "', 'fog',
      "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '26', '",', ' ', '529', ',', ' ', '0', '.', '6', ',',
      ' false', ',', ' "', 'fog', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '27', '",', ' ', '191',
      '4', ',', ' -', '5', '.', '7', ',', ' false', ',', ' "', 'sun', ',', ' wind', "\"],\n", ' ', ' ["',
      '203', '1', '-', '03', '-', '28', '",', ' ', '230', '9', ',', ' ', '2', '.', '0', ',', ' true', ',',
      ' "', 'rain', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '29', '",', ' ', '544', ',', ' ', '5',
      '.', '0', ',', ' true', ',', ' "', 'fog', "\"],\n", ' ', ' ["', '203', '1', '-', '03', '-', '30', '",',
      ' ', '3', ',', ' -', '0', '.', '2', ',', ' false', ',', ' "', 'fog', "\"],\n", ' ', ' ["', '203', '1',
      '-', '03', '-', '31', '",', ' ', '231', '7', ',', ' ', '12', '.', '1', ',', ' false', ',', ' "', 'rain',
      "\"]\n", ']}']
    expect:
      ONE-BY-ONE:
        - {after: 43, index: 0, status: COMPLETED, data: ['2031-03-01', 47, 1.9, true, fog]}
        - {after: 68, index: 1, status: COMPLETED, data: ['2031-03-02', 1334, 6.4, false, 'sun, wind']}
        - {after: 91, index: 2, status: COMPLETED, data: ['2031-03-03', 1183, 9.8, false, fog]}
        - {after: 114, index: 3, status: COMPLETED, data: ['2031-03-04', 1424, -2.7, false, fog]}
        - {after: 137, index: 4, status: COMPLETED, data: ['2031-03-05', 1673, -0.9, false, rain]}
        - {after: 160, index: 5, status: COMPLETED, data: ['2031-03-06', 1842, 13.5, false, fog]}
        - {after: 183, index: 6, status: COMPLETED, data: ['2031-03-07', 2122, -5.7, true, rain]}
        - {after: 207, index: 7, status: COMPLETED, data: ['2031-03-08', 813, 10.2, true, 'sun, wind']}
        - {after: 232, index: 8, status: COMPLETED, data: ['2031-03-09', 1158, 6.9, false, 'sun, wind']}
        - {after: 256, index: 9, status: COMPLETED, data: ['2031-03-10', 703, 5.2, false, 'sun, wind']}
        - {after: 279, index: 10, status: COMPLETED, data: ['2031-03-11', 1239, 5.3, false, fog]}
        - {after: 303, index: 11, status: COMPLETED, data: ['2031-03-12', 113, -4.5, false, 'sun, wind']}
        - {after: 325, index: 12, status: COMPLETED, data: ['2031-03-13', 740, -4.0, false, rain]}
        - {after: 347, index: 13, status: COMPLETED, data: ['2031-03-14', 171, 13.7, true, rain]}
        - {after: 369, index: 14, status: COMPLETED, data: ['2031-03-15', 678, -7.8, true, rain]}
        - {after: 391, index: 15, status: COMPLETED, data: ['2031-03-16', 453, -1.7, false, rain]}
        - {after: 412, index: 16, status: COMPLETED, data: ['2031-03-17', 1976, -4.6, false, '']}
        - {after: 437, index: 17, status: COMPLETED, data: ['2031-03-18', 1701, 1.7, false, 'sun, wind']}
        - {after: 459, index: 18, status: COMPLETED, data: ['2031-03-19', 294, 4.6, false, rain]}
        - {after: 484, index: 19, status: COMPLETED, data: ['2031-03-20', 1531, -9.0, false, 'sun, wind']}
        - {after: 505, index: 20, status: COMPLETED, data: ['2031-03-21', 1140, 10.7, true, '']}
        - {after: 526, index: 21, status: COMPLETED, data: ['2031-03-22', 2241, -0.4, true, '']}
        - {after: 547, index: 22, status: COMPLETED, data: ['2031-03-23', 2252, 5.1, false, '']}
        - {after: 570, index: 23, status: COMPLETED, data: ['2031-03-24', 1209, 3.5, false, fog]}
        - {after: 593, index: 24, status: COMPLETED, data: ['2031-03-25', 2379, -2.3, false, fog]}
        - {after: 615, index: 25, status: COMPLETED, data: ['2031-03-26', 529, 0.6, false, fog]}
        - {after: 640, index: 26, status: COMPLETED, data: ['2031-03-27', 1914, -5.7, false, 'sun, wind']}
        - {after: 663, index: 27, status: COMPLETED, data: ['2031-03-28', 2309, 2.0, true, rain]}
        - {after: 685, index: 28, status: COMPLETED, data: ['2031-03-29', 544, 5.0, true, fog]}
        - {after: 707, index: 29, status: COMPLETED, data: ['2031-03-30', 3, -0.2, false, fog]}
        - {after: 730, index: 30, status: COMPLETED, data: ['2031-03-31', 2317, 12.1, false, rain]}

  - id: streams/one-large-chunk
    why: A chunk may be larger than a buffer of 4 KiB, and hold more entities than a byte or three digits count.
    clauses: [IN-1, ENV-2, MODE-6]
    recut: false
    chunks:
      - '[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
        26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49,
        50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73,
        74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97,
        98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116,
        117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135,
        136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154,
        155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173,
        174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192,
        193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211,
        212, 213, 214, 215, 216, 217, 218, 219, 220, 221, 222, 223, 224, 225, 226, 227, 228, 229, 230,
        231, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 242, 243, 244, 245, 246, 247, 248, 249,
        250, 251, 252, 253, 254, 255, 256, 257, 258, 259, 260, 261, 262, 263, 264, 265, 266, 267, 268,
        269, 270, 271, 272, 273, 274, 275, 276, 277, 278, 279, 280, 281, 282, 283, 284, 285, 286, 287,
        288, 289, 290, 291, 292, 293, 294, 295, 296, 297, 298, 299, 300, 301, 302, 303, 304, 305, 306,
        307, 308, 309, 310, 311, 312, 313, 314, 315, 316, 317, 318, 319, 320, 321, 322, 323, 324, 325,
        326, 327, 328, 329, 330, 331, 332, 333, 334, 335, 336, 337, 338, 339, 340, 341, 342, 343, 344,
        345, 346, 347, 348, 349, 350, 351, 352, 353, 354, 355, 356, 357, 358, 359, 360, 361, 362, 363,
        364, 365, 366, 367, 368, 369, 370, 371, 372, 373, 374, 375, 376, 377, 378, 379, 380, 381, 382,
        383, 384, 385, 386, 387, 388, 389, 390, 391, 392, 393, 394, 395, 396, 397, 398, 399, 400, 401,
        402, 403, 404, 405, 406, 407, 408, 409, 410, 411, 412, 413, 414, 415, 416, 417, 418, 419, 420,
        421, 422, 423, 424, 425, 426, 427, 428, 429, 430, 431, 432, 433, 434, 435, 436, 437, 438, 439,
        440, 441, 442, 443, 444, 445, 446, 447, 448, 449, 450, 451, 452, 453, 454, 455, 456, 457, 458,
        459, 460, 461, 462, 463, 464, 465, 466, 467, 468, 469, 470, 471, 472, 473, 474, 475, 476, 477,
        478, 479, 480, 481, 482, 483, 484, 485, 486, 487, 488, 489, 490, 491, 492, 493, 494, 495, 496,
        497, 498, 499, 500, 501, 502, 503, 504, 505, 506, 507, 508, 509, 510, 511, 512, 513, 514, 515,
        516, 517, 518, 519, 520, 521, 522, 523, 524, 525, 526, 527, 528, 529, 530, 531, 532, 533, 534,
        535, 536, 537, 538, 539, 540, 541, 542, 543, 544, 545, 546, 547, 548, 549, 550, 551, 552, 553,
        554, 555, 556, 557, 558, 559, 560, 561, 562, 563, 564, 565, 566, 567, 568, 569, 570, 571, 572,
        573, 574, 575, 576, 577, 578, 579, 580, 581, 582, 583, 584, 585, 586, 587, 588, 589, 590, 591,
        592, 593, 594, 595, 596, 597, 598, 599, 600, 601, 602, 603, 604, 605, 606, 607, 608, 609, 610,
        611, 612, 613, 614, 615, 616, 617, 618, 619, 620, 621, 622, 623, 624, 625, 626, 627, 628, 629,
        630, 631, 632, 633, 634, 635, 636, 637, 638, 639, 640, 641, 642, 643, 644, 645, 646, 647, 648,
        649, 650, 651, 652, 653, 654, 655, 656, 657, 658, 659, 660, 661, 662, 663, 664, 665, 666, 667,
        668, 669, 670, 671, 672, 673, 674, 675, 676, 677, 678, 679, 680, 681, 682, 683, 684, 685, 686,
        687, 688, 689, 690, 691, 692, 693, 694, 695, 696, 697, 698, 699, 700, 701, 702, 703, 704, 705,
        706, 707, 708, 709, 710, 711, 712, 713, 714, 715, 716, 717, 718, 719, 720, 721, 722, 723, 724,
        725, 726, 727, 728, 729, 730, 731, 732, 733, 734, 735, 736, 737, 738, 739, 740, 741, 742, 743,
        744, 745, 746, 747, 748, 749, 750, 751, 752, 753, 754, 755, 756, 757, 758, 759, 760, 761, 762,
        763, 764, 765, 766, 767, 768, 769, 770, 771, 772, 773, 774, 775, 776, 777, 778, 779, 780, 781,
        782, 783, 784, 785, 786, 787, 788, 789, 790, 791, 792, 793, 794, 795, 796, 797, 798, 799, 800,
        801, 802, 803, 804, 805, 806, 807, 808, 809, 810, 811, 812, 813, 814, 815, 816, 817, 818, 819,
        820, 821, 822, 823, 824, 825, 826, 827, 828, 829, 830, 831, 832, 833, 834, 835, 836, 837, 838,
        839, 840, 841, 842, 843, 844, 845, 846, 847, 848, 849, 850, 851, 852, 853, 854, 855, 856, 857,
        858, 859, 860, 861, 862, 863, 864, 865, 866, 867, 868, 869, 870, 871, 872, 873, 874, 875, 876,
        877, 878, 879, 880, 881, 882, 883, 884, 885, 886, 887, 888, 889, 890, 891, 892, 893, 894, 895,
        896, 897, 898, 899, 900, 901, 902, 903, 904, 905, 906, 907, 908, 909, 910, 911, 912, 913, 914,
        915, 916, 917, 918, 919, 920, 921, 922, 923, 924, 925, 926, 927, 928, 929, 930, 931, 932, 933,
        934, 935, 936, 937, 938, 939, 940, 941, 942, 943, 944, 945, 946, 947, 948, 949, 950, 951, 952,
        953, 954, 955, 956, 957, 958, 959, 960, 961, 962, 963, 964, 965, 966, 967, 968, 969, 970, 971,
        972, 973, 974, 975, 976, 977, 978, 979, 980, 981, 982, 983, 984, 985, 986, 987, 988, 989, 990,
        991, 992, 993, 994, 995, 996, 997, 998, 999, 1000, 1001, 1002, 1003, 1004, 1005, 1006, 1007,
        1008, 1009, 1010, 1011, 1012, 1013, 1014, 1015, 1016, 1017, 1018, 1019, 1020, 1021, 1022, 1023,
        1024, 1025, 1026, 1027, 1028, 1029, 1030, 1031, 1032, 1033, 1034, 1035, 1036, 1037, 1038, 1039,
        1040, 1041, 1042, 1043, 1044, 1045, 1046, 1047, 1048, 1049, 1050, 1051, 1052, 1053, 1054, 1055,
        1056, 1057, 1058, 1059, 1060, 1061, 1062, 1063, 1064, 1065, 1066, 1067, 1068, 1069, 1070, 1071,
        1072, 1073, 1074, 1075, 1076, 1077, 1078, 1079, 1080, 1081, 1082, 1083, 1084, 1085, 1086, 1087,
        1088, 1089, 1090, 1091, 1092, 1093, 1094, 1095, 1096, 1097, 1098, 1099]'
    expect:
      BATCH:
        - after: end
          index: 0
          status: COMPLETED
          data: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
            26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49,
            50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73,
            74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97,
            98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116,
            117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135,
            136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154,
            155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173,
            174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192,
            193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211,
            212, 213, 214, 215, 216, 217, 218, 219, 220, 221, 222, 223, 224, 225, 226, 227, 228, 229, 230,
            231, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 242, 243, 244, 245, 246, 247, 248, 249,
            250, 251, 252, 253, 254, 255, 256, 257, 258, 259, 260, 261, 262, 263, 264, 265, 266, 267, 268,
            269, 270, 271, 272, 273, 274, 275, 276, 277, 278, 279, 280, 281, 282, 283, 284, 285, 286, 287,
            288, 289, 290, 291, 292, 293, 294, 295, 296, 297, 298, 299, 300, 301, 302, 303, 304, 305, 306,
            307, 308, 309, 310, 311, 312, 313, 314, 315, 316, 317, 318, 319, 320, 321, 322, 323, 324, 325,
            326, 327, 328, 329, 330, 331, 332, 333, 334, 335, 336, 337, 338, 339, 340, 341, 342, 343, 344,
            345, 346, 347, 348, 349, 350, 351, 352, 353, 354, 355, 356, 357, 358, 359, 360, 361, 362, 363,
            364, 365, 366, 367, 368, 369, 370, 371, 372, 373, 374, 375, 376, 377, 378, 379, 380, 381, 382,
            383, 384, 385, 386, 387, 388, 389, 390, 391, 392, 393, 394, 395, 396, 397, 398, 399, 400, 401,
            402, 403, 404, 405, 406, 407, 408, 409, 410, 411, 412, 413, 414, 415, 416, 417, 418, 419, 420,
            421, 422, 423, 424, 425, 426, 427, 428, 429, 430, 431, 432, 433, 434, 435, 436, 437, 438, 439,
            440, 441, 442, 443, 444, 445, 446, 447, 448, 449, 450, 451, 452, 453, 454, 455, 456, 457, 458,
            459, 460, 461, 462, 463, 464, 465, 466, 467, 468, 469, 470, 471, 472, 473, 474, 475, 476, 477,
            478, 479, 480, 481, 482, 483, 484, 485, 486, 487, 488, 489, 490, 491, 492, 493, 494, 495, 496,
            497, 498, 499, 500, 501, 502, 503, 504, 505, 506, 507, 508, 509, 510, 511, 512, 513, 514, 515,
            516, 517, 518, 519, 520, 521, 522, 523, 524, 525, 526, 527, 528, 529, 530, 531, 532, 533, 534,
            535, 536, 537, 538, 539, 540, 541, 542, 543, 544, 545, 546, 547, 548, 549, 550, 551, 552, 553,
            554, 555, 556, 557, 558, 559, 560, 561, 562, 563, 564, 565, 566, 567, 568, 569, 570, 571, 572,
            573, 574, 575, 576, 577, 578, 579, 580, 581, 582, 583, 584, 585, 586, 587, 588, 589, 590, 591,
            592, 593, 594, 595, 596, 597, 598, 599, 600, 601, 602, 603, 604, 605, 606, 607, 608, 609, 610,
            611, 612, 613, 614, 615, 616, 617, 618, 619, 620, 621, 622, 623, 624, 625, 626, 627, 628, 629,
            630, 631, 632, 633, 634, 635, 636, 637, 638, 639, 640, 641, 642, 643, 644, 645, 646, 647, 648,
            649, 650, 651, 652, 653, 654, 655, 656, 657, 658, 659, 660, 661, 662, 663, 664, 665, 666, 667,
            668, 669, 670, 671, 672, 673, 674, 675, 676, 677, 678, 679, 680, 681, 682, 683, 684, 685, 686,
            687, 688, 689, 690, 691, 692, 693, 694, 695, 696, 697, 698, 699, 700, 701, 702, 703, 704, 705,
            706, 707, 708, 709, 710, 711, 712, 713, 714, 715, 716, 717, 718, 719, 720, 721, 722, 723, 724,
            725, 726, 727, 728, 729, 730, 731, 732, 733, 734, 735, 736, 737, 738, 739, 740, 741, 742, 743,
            744, 745, 746, 747, 748, 749, 750, 751, 752, 753, 754, 755, 756, 757, 758, 759, 760, 761, 762,
            763, 764, 765, 766, 767, 768, 769, 770, 771, 772, 773, 774, 775, 776, 777, 778, 779, 780, 781,
            782, 783, 784, 785, 786, 787, 788, 789, 790, 791, 792, 793, 794, 795, 796, 797, 798, 799, 800,
            801, 802, 803, 804, 805, 806, 807, 808, 809, 810, 811, 812, 813, 814, 815, 816, 817, 818, 819,
            820, 821, 822, 823, 824, 825, 826, 827, 828, 829, 830, 831, 832, 833, 834, 835, 836, 837, 838,
            839, 840, 841, 842, 843, 844, 845, 846, 847, 848, 849, 850, 851, 852, 853, 854, 855, 856, 857,
            858, 859, 860, 861, 862, 863, 864, 865, 866, 867, 868, 869, 870, 871, 872, 873, 874, 875, 876,
            877, 878, 879, 880, 881, 882, 883, 884, 885, 886, 887, 888, 889, 890, 891, 892, 893, 894, 895,
            896, 897, 898, 899, 900, 901, 902, 903, 904, 905, 906, 907, 908, 909, 910, 911, 912, 913, 914,
            915, 916, 917, 918, 919, 920, 921, 922, 923, 924, 925, 926, 927, 928, 929, 930, 931, 932, 933,
            934, 935, 936, 937, 938, 939, 940, 941, 942, 943, 944, 945, 946, 947, 948, 949, 950, 951, 952,
            953, 954, 955, 956, 957, 958, 959, 960, 961, 962, 963, 964, 965, 966, 967, 968, 969, 970, 971,
            972, 973, 974, 975, 976, 977, 978, 979, 980, 981, 982, 983, 984, 985, 986, 987, 988, 989, 990,
            991, 992, 993, 994, 995, 996, 997, 998, 999, 1000, 1001, 1002, 1003, 1004, 1005, 1006, 1007,
            1008, 1009, 1010, 1011, 1012, 1013, 1014, 1015, 1016, 1017, 1018, 1019, 1020, 1021, 1022, 1023,
            1024, 1025, 1026, 1027, 1028, 1029, 1030, 1031, 1032, 1033, 1034, 1035, 1036, 1037, 1038, 1039,
            1040, 1041, 1042, 1043, 1044, 1045, 1046, 1047, 1048, 1049, 1050, 1051, 1052, 1053, 1054, 1055,
            1056, 1057, 1058, 1059, 1060, 1061, 1062, 1063, 1064, 1065, 1066, 1067, 1068, 1069, 1070, 1071,
            1072, 1073, 1074, 1075, 1076, 1077, 1078, 1079, 1080, 1081, 1082, 1083, 1084, 1085, 1086, 1087,
            1088, 1089, 1090, 1091, 1092, 1093, 1094, 1095, 1096, 1097, 1098, 1099]
