// Keeps a reviewer's decisions in the browser, and saves them as the file that
// "rulecheck review sign --from" reads. schemas/decisions.schema.json describes it.
{
  const fileName = "rulecheck-decisions.json";
  const byId = (id) => document.getElementById(id);
  const forms = [...document.querySelectorAll(".decision")];
  const clauses = new Map([...document.querySelectorAll("#decisions data")].map((node) => [node.value, node.dataset]));

  // The pages of one folder share a draft. Other sites on the same disk have their own.
  const storageKey = "rulecheck decisions 1 " + new URL(".", location.href).pathname;
  const emptyDraft = () => ({ by: "", decisions: {} });
  let draft = emptyDraft();
  let storageWorks = true;
  let unsaved = false;

  const loadDraft = () => {
    if (!storageWorks) return;
    try {
      draft = JSON.parse(localStorage.getItem(storageKey)) ?? emptyDraft();
    } catch {
      storageWorks = false;
    }
  };

  // The draft is read again first, since another tab may have added to it.
  const changeDraft = (change) => {
    loadDraft();
    change();
    unsaved = true;
    try {
      localStorage.setItem(storageKey, JSON.stringify(draft));
    } catch {
      storageWorks = false;
    }
    byId("saved").textContent = "";
    showProgress();
  };

  // Says why a decision no longer applies to the clause as the site shows it.
  const lapse = (clause) => {
    const kept = draft.decisions[clause];
    const shown = clauses.get(clause);
    if (!kept?.decision) return "";
    if (!shown) return "is no longer on this site";
    if (kept.fingerprint !== shown.fingerprint) return "has changed since you decided";
    const newlyRejected = shown.rejection && shown.rejection !== kept.rejection;
    return kept.decision === "approved" && newlyRejected ? "was rejected after you approved it" : "";
  };

  const decisionOn = (clause) => (lapse(clause) ? "" : (draft.decisions[clause]?.decision ?? ""));
  const lacksReason = (clause) => decisionOn(clause) === "rejected" && !draft.decisions[clause].comment.trim();

  // Says why what the reviewer entered on a clause cannot be saved.
  const problemWith = (clause) => {
    if (lacksReason(clause)) return "is rejected, but needs a comment that says why";
    const kept = draft.decisions[clause];
    if (kept?.comment.trim() && !kept.decision) return "has a comment, but no decision";
    return lapse(clause);
  };

  const linkTo = (clause) => {
    if (!clauses.has(clause)) return clause;
    return Object.assign(document.createElement("a"), { href: clauses.get(clause).link, textContent: clause });
  };

  const showProgress = () => {
    const count = (decision) => [...clauses.keys()].filter((clause) => decisionOn(clause) === decision).length;
    byId("decided").textContent = `${count("approved")} approved, ${count("rejected")} rejected, ${count("")} not decided`;
    const unfinished = Object.keys(draft.decisions).filter(problemWith).sort();
    byId("unfinished").replaceChildren(...unfinished.flatMap((clause) => [linkTo(clause), ` ${problemWith(clause)}. `]));
    if (!storageWorks) {
      byId("unfinished").prepend("This browser does not keep your decisions, so save them before you leave the page. ");
    }
    for (const form of forms) {
      const problem = problemWith(form.dataset.clause);
      const text = problem && `This clause ${problem}.`;
      const status = form.querySelector("[role=status]");
      if (status.textContent !== text) status.textContent = text; // A screen reader would repeat it.
    }
  };

  const showDraft = () => {
    loadDraft();
    byId("reviewer").value = draft.by;
    for (const form of forms) {
      const clause = form.dataset.clause;
      form.querySelector(`input[value="${decisionOn(clause)}"]`).checked = true;
      form.querySelector("textarea").value = draft.decisions[clause]?.comment ?? "";
      form.hidden = false;
    }
    showProgress();
    byId("decisions").hidden = false;
  };

  const fileText = (decided) => {
    const decisions = decided.map((clause) => {
      const { fingerprint, rejection } = clauses.get(clause);
      const { decision, comment } = draft.decisions[clause];
      return { clause, decision, comment: comment.trim() || undefined, fingerprint, rejection: rejection || undefined };
    });
    const wholeCharacters = (_, value) => (typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value);
    const json = JSON.stringify({ version: 1, by: draft.by.trim(), decisions }, wholeCharacters, 2);
    // The file is read as YAML, which does not take these characters unescaped.
    const escape = (character) => "\\u" + character.charCodeAt(0).toString(16).padStart(4, "0");
    return json.replace(/[\u007f-\u00a0\u2028\u2029\ufeff\ufffe\uffff]/g, escape) + "\n";
  };

  const say = (tone, text) => Object.assign(byId("saved"), { className: tone, textContent: text });

  const save = () => {
    loadDraft();
    const decided = [...clauses.keys()].filter(decisionOn);
    if (decided.length === 0) {
      say("bad", "Nothing was saved. Approve or reject a clause first.");
    } else if (decided.some(lacksReason)) {
      say("bad", "Nothing was saved. Each rejection needs a comment that says why.");
    } else if (!draft.by.trim()) {
      say("bad", "Nothing was saved. Enter your name first.");
      byId("reviewer").focus();
    } else {
      const href = URL.createObjectURL(new Blob([fileText(decided)], { type: "application/json" }));
      Object.assign(document.createElement("a"), { href, download: fileName }).click();
      unsaved = false;
      const howMany = decided.length === 1 ? "1 decision" : `${decided.length} decisions`;
      const leftOut = Object.keys(draft.decisions).some(problemWith) ? " The clauses named above are left out." : "";
      say("good", `Your browser is saving ${howMany} as ${fileName}.${leftOut} Send that file to whoever keeps the ledger.`);
    }
  };

  for (const form of forms) {
    const clause = form.dataset.clause;
    const { fingerprint, rejection } = clauses.get(clause);
    form.addEventListener("input", () => {
      const decision = form.querySelector("input:checked").value;
      const comment = form.querySelector("textarea").value;
      changeDraft(() => (draft.decisions[clause] = { decision, comment, fingerprint, rejection }));
    });
  }
  byId("reviewer").addEventListener("input", (event) => changeDraft(() => (draft.by = event.target.value)));
  byId("decisions").addEventListener("submit", (event) => {
    event.preventDefault();
    save();
  });
  byId("forget").addEventListener("click", () => {
    if (!confirm("Clear your name, decisions and comments from every page of this site? A file that you saved is not changed.")) return;
    changeDraft(() => (draft = emptyDraft()));
    showDraft();
  });
  addEventListener("storage", showDraft);
  addEventListener("pageshow", showDraft);
  addEventListener("beforeunload", (event) => {
    if (unsaved && !storageWorks) event.preventDefault();
  });
}
