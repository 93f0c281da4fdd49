import { expect, it } from "vitest";
import { cdsCell, toCsv, toLatex } from "../../src/web/explorer/takeAway/tableText.js";

const table = {
  columns: ["max_degree", "cds"],
  rows: [
    ["-5/12", cdsCell("1^12 3")],
    [1e-7, "=1+1"],
    ["", "[\\input{x}] 5% & $é"],
  ],
};

it("keeps text from becoming a formula", () => {
  expect(toCsv(table)).toBe("max_degree,cds\n-5/12,1^12 3\n1e-7,'=1+1\n,[\\input{x}] 5% & $é\n");
});

it("keeps text from becoming TeX", () => {
  expect(toLatex(table)).toBe(String.raw`\begin{tabular}{rl}
  \hline
  max\_degree & cds \\
  \hline
  $-5/12$ & $1^{12}\,3$ \\
  $1\cdot10^{-7}$ & =1+1 \\
   & {[}\textbackslash{}input\{x\}] 5\% \& \$U+E9 \\
  \hline
\end{tabular}
`);
});
