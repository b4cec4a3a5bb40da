import { configureGlobal } from "fast-check";

// Property tests draw the same cases on every run. Set FAST_CHECK_SEED to explore others.
configureGlobal({ seed: Number(process.env.FAST_CHECK_SEED ?? 1) });
