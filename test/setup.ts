import fc from 'fast-check';

// Property tests repeat exactly; RS_SEED and RS_RUNS explore further.
fc.configureGlobal({ seed: Number(process.env.RS_SEED ?? 2017), numRuns: Number(process.env.RS_RUNS ?? 100) });
