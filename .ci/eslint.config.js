import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: {
      globals: {
        ...globals.browser,
        Go: "readonly",
        sponsorbook: "readonly",
        WORKER_SOURCE: "readonly",
        MAX_FILE_SIZE: "readonly",
        VERSION: "readonly",
      },
    },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error", "no-eval": "error" },
  },
];
