import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { workbook } from '../../../stages/report/shared/exports/workbook.js';
import { readWorkbook } from '../../support/workbook.js';

const cellsOf = (rows) => readWorkbook(workbook([['one', rows]])).get('one');

test('every text comes back from a workbook as it went in', () => {
  const texts = [
    ...Object.getOwnPropertyNames(Object.prototype),
    '=1+1',
    '007',
    ' <a> & "b" ',
    'a\u0001\r\n',
    '_x0041_',
    '𝔄ę',
  ];
  const twice = [...texts, ...texts];
  assert.equal([...cellsOf(twice.map((text) => [text])).values()], twice);
});

test('numbers stay numbers, an empty cell moves no other, and nothing is more than Excel can hold', () => {
  assert.equal(
    [...cellsOf([[-1.5e-9, undefined, true, '', NaN, -Infinity, 'a'.repeat(40_000)]])],
    [
      ['A1', -1.5e-9],
      ['C1', 1],
      ['E1', 'NaN'],
      ['F1', '-Infinity'],
      ['G1', 'a'.repeat(32_767)],
    ],
  );
  const wide = cellsOf([Array.from({ length: 16_384 }, (_, at) => at + 1)]);
  assert.equal(
    ['Z1', 'AA1', 'ZZ1', 'AAA1', 'XFD1'].map((address) => wide.get(address)),
    [26, 27, 702, 703, 16_384],
  );
});

test('sheets have short names that differ in more than case', () => {
  const names = ['a'.repeat(40), 'a'.repeat(41), 'Epi', 'epi'];
  const sheets = readWorkbook(workbook(names.map((name, at) => [name, [[at]]])));
  assert.equal(
    [...sheets].map(([name, cells]) => [name, cells.get('A1')]),
    [
      ['a'.repeat(31), 0],
      [`${'a'.repeat(27)}~2`, 1],
      ['Epi', 2],
      ['epi~2', 3],
    ],
  );
});

test('a workbook is dated 1 January 2000, whenever it is made', () => {
  // The first entry's time, then its date: years since 1980, month and day, in 7, 4 and 5 bits.
  const header = new DataView(workbook([['one', [['a']]]]).buffer);
  assert.equal([header.getUint16(10, true), header.getUint16(12, true)], [0, (20 << 9) | (1 << 5) | 1]);
});

test.run();
