schema: schema.graphql
config: &config
  useTypeImports: true
  enumsAsTypes: true
  strictScalars: true
  scalars:
    BigInt: { input: string | number, output: string }
    Rational: { input: string | number, output: string }
    FloatArray: { input: "number[]", output: "(number | null)[]" }
    IntArray: number[]
generates:
  test/generated/:
    documents: test/api/operations.graphql
    preset: client
    presetConfig: { fragmentMasking: false }
    config: *config
  src/web/generated/:
    documents: src/web/explorer/**/*.graphql
    preset: client
    presetConfig: { fragmentMasking: false }
    config: *config
