import fc from 'fast-check'

// Every run tries the same cases, unless another seed is asked for.
fc.configureGlobal({ seed: Number(process.env.CONFERE_SEED ?? 2026), numRuns: 200 })
