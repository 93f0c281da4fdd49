import { type InputHTMLAttributes, useState } from "react";

type Slider = InputHTMLAttributes<HTMLInputElement> & { readonly value: number };

/** A range input's props. Browsers limit how often a page may rewrite its URL, so a slide is held until it ends. */
export function useSlider(settled: number, onSettle: (value: number) => void): Slider {
  const [sliding, setSliding] = useState<number>();
  const settle = (): void => {
    if (sliding !== undefined) onSettle(sliding);
    setSliding(undefined);
  };
  return {
    type: "range",
    value: sliding ?? settled,
    onChange: (event) => setSliding(event.target.valueAsNumber),
    onPointerUp: settle,
    onKeyUp: settle,
    onBlur: settle,
  };
}
