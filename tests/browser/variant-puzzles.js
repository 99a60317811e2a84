// From `lucidoku generate --variant NAME --seed 1 | lucidoku convert --to link`; the jigsaw is easy.

export const KILLER = {
  code: "v1-N4Ig5gTglgJiBcBtRwC-AaNmNdz_2AuuigXtheWsaZWfXTVQ80Sax_Uyz4-75za1BnbnXGjiIANZQANnICmEAMYBDMIoQoQKxQoDO2kACUAjAGEzIdKYBMVm6YDMjqQDc1cgK5b4IMwBOEBxdfTkjJFNLOydzC2c4ywAWJIsAVhAPL18EAMTQvUNjeIA2NIB2LNtPHz8AzMLwyMRoiwAONODsurzgpuKokwdY22GEuNdYntz_MyqBiJKHVLGHTJn6xswwwdbx8rWLKs28s2tFlvsOuIdumpz6s1TLktdEsddVlwzJi3LTv47BcdkUlkNXFVPjdASBOq8IRZgmNkjcUUjqiBarN8iFQc0SqjrOjpg9ev4Fvi9qZUR8aRZviZ0gzMdj6nYXlTwftUZl0Yd6ScyTizAUuVcmY4xszRqZmYlYec8aAwRLmRthfVKSqCUNmQKTKV_nEjUKsY8zpyddTJVC5Wj7fdzeSAuUEfsjcTTEbZSYKm5NWd-uKSka6YaWWMjRrnSKAAzK3bc70OiNOtl5N0hob-33-hWBuZWpMS_2M_180z-g3-s0ZoHba3Jv2p9rHOJtzqK7Ulkr-5GmNsDkyBDGK4uqkptr0mNuk2NaxOToZt8Nt1KKkFNiVtyuz42wrPbkqjmej-f1gIJ92mUfh0cbwsgYPHoajvejg2ju0jmFPuzXlIBhQAAXn4gSoEAA",
  solution: "812736954735419268496258173527843619641972385983165742259687431168324597374591826",
};

export const JIGSAW = {
  code: "v1-N4Ig5gTglgJiBcBtRoIFMxQPYDsEAYBfAGlEwDc094AXCAVzWJHU1wOfIEMAbRhAKwlUGbNSKkWo9vAki21AIzDwUStTqNmrMQkWde_eACYVOmacnnql-bvgBmQgF1iKVeoSamUhRxDcfGgIABxm0uIqFFReDD7W_oFGtr72ylYRelFqMbRx2pnw-gGGwfAAnNmeeVqpFgZBCADs4X4mVbneBW0ODUZOru4Jsq32ch6d-XVKfWUtGW3pdjJL01kL9inDKdEaU8O9JY1FLm5kOXu1wwAss82jMkIbjw_UT-fVXWvwAnftkrtYldCr8jkYwgCLkD4oVjH8AGyvBA7KE1GE9P7XU5DQpY57UPEfSbAtq3MFlQnfSnDd7fWnbJGODqXdH2Q5JMphQbLAnM6HdexkjmhRnU3GMxH4wR8tECmTs0oISpSpmQz77QoK46mbnfeY8-4q_UTFly6jwhESxn0woQg3wO3fLlnE38vWYxnGwGy93k6UqyX2wOun3DC1--DG4aO6Myr7Rv6VXXDL2o-OFJp_VYpq1q4msmTh4WqoNxjVtEJ_La2ssk-yViMtZyuEAAZygAC8ypUgA",
  solution: "351742896862159743947863521793528614124976358586314972278691435435287169619435287",
};

const drawn = {
  thermometer: [{ lines: [["R1C2", "R1C3", "R2C3", "R3C3", "R4C3", "R4C4"]] }],
  arrow: [{ cells: ["R5C4"], lines: [["R5C4", "R5C5", "R5C6"]] }],
  difference: [{ cells: ["R1C8", "R1C9"] }],
  ratio: [{ cells: ["R6C8", "R6C9"] }],
};
const square = (row, column) =>
  JSON.stringify(drawn).includes(`R${row + 1}C${column + 1}`) ? {} : { value: +KILLER.solution[9 * row + column], given: true };
const nine = [...Array(9).keys()];

/** f-puzzles JSON with a thermometer, an arrow and both dots, whose cells alone are empty. */
export const LINES = JSON.stringify({ size: 9, grid: nine.map((row) => nine.map((column) => square(row, column))), ...drawn });

const six = [...Array(6).keys()];
const sums = (values, spot) => values.map((value, index) => ({ cell: spot(index + 1), value: String(value) }));

/** A 6x6 with no givens: a sandwich sum for each row and column, and one whisper. */
export const SANDWICH = {
  json: JSON.stringify({
    size: 6,
    grid: six.map(() => six.map(() => ({}))),
    sandwichsum: [...sums([5, 12, 3, 3, 4, 6], (row) => `R${row}C0`), ...sums([3, 0, 0, 9, 9, 0], (column) => `R0C${column}`)],
    whispers: [{ lines: [["R1C1", "R1C2", "R2C2", "R3C3"]] }],
  }),
  solution: "413265265341542136631524356412124653",
};
