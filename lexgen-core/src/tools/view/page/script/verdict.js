// Whether one pattern or automaton accepts the whole of the input.

/** A spec's page has no place for this, and shows nothing. @param {boolean} isAccepted
 * @param {boolean} isEmpty */
export function showVerdict(isAccepted, isEmpty) {
  const verdict = document.getElementById("verdict");
  if (!verdict) return;
  verdict.className = isAccepted ? "accepted" : "rejected";
  verdict.textContent = `${isEmpty ? "The empty word" : "The word"} is ${verdict.className}.`;
}
