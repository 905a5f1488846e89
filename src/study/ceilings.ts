/** Limits far above real use. Input beyond them is refused at once; docs/studies.md lists them. */
export const CEILINGS = {
  fileBytes: 5_000_000,
  resultBytes: 50_000_000,
  points: 5001,
  layers: 16,
  choices: 500,
  variables: 60,
  objectives: 6,
  steps: 1_000_000,
  budget: 10_000_000,
  samples: 100_000,
  gridCells: 250_000,
  studies: 10_000,
  workers: 256,
  nameLength: 200,
  wavelengthsLong: 10_000,
  wavelengthsAcross: 20,
} as const;
