import fc from "fast-check";

fc.configureGlobal({ seed: 2603_08757 });
