package document

import _ "embed"

//go:embed decisions.js
var decisionsScript string

// DecisionForm asks a reviewer to approve or reject one clause. It appears only
// where scripts run, and its page must end with a DecisionBar.
type DecisionForm struct {
	Clause  string
	Caution string // may be empty
}

var decisionFormHTML = newMarkup("decision", `<fieldset class="decision" data-clause="{{.Clause}}" hidden>
<legend>Your decision on {{line .Clause}}</legend>
{{with .Caution}}<p class="warn">{{line .}}</p>{{end}}
<div class="choices">
<label class="good"><input type="radio" name="decision {{.Clause}}" value="approved" autocomplete="off"> Approve</label>
<label class="bad"><input type="radio" name="decision {{.Clause}}" value="rejected" autocomplete="off"> Reject</label>
<label class="muted"><input type="radio" name="decision {{.Clause}}" value="" autocomplete="off"> Not decided</label>
</div>
<label>Comment<textarea rows="2" autocomplete="off"></textarea></label>
<p class="bad" role="status"></p>
<a href="#reviewer">Go to Save</a>
</fieldset>
`, `
.decision { min-width: 0; margin: 16px 0 6px; padding: 6px 14px 10px; border: 1px solid var(--rule); border-radius: 6px; background: var(--wash); }
.decision legend { padding: 0 6px; font-weight: 600; }
.decision textarea { display: block; width: 100%; padding: 4px 6px; font: inherit; resize: vertical; }
.decision > a { font-size: 13px; }
.choices { display: flex; flex-wrap: wrap; gap: 8px; margin: 4px 0 8px; }
.choices label { padding: 5px 14px 5px 8px; border: 1px solid var(--rule); border-radius: 6px; background: #fff; cursor: pointer; }
.choices label:has(:checked) { border-color: var(--strong); background: var(--pale); color: var(--strong); }
@media print { .decision { display: none; } }`)

func (DecisionForm) markup() markup { return decisionFormHTML }

func (DecisionForm) draw(*pdf) {}

// DecisionBar counts the decisions made on any page of a site, and saves them as
// a file. It lists every clause of the site that can be decided.
type DecisionBar []Decidable

// Decidable is a clause as the site shows it. A decision lapses when its
// Fingerprint changes, and an approval also when there is a new Rejection.
type Decidable struct{ Clause, Link, Fingerprint, Rejection string }

var decisionBarHTML = newMarkup("decisions", `<noscript><p class="muted">To approve or reject clauses on this page, allow its script to run.</p></noscript>
<form id="decisions" aria-label="Your decisions" hidden>
{{range .}}<data value="{{.Clause}}" data-link="{{.Link}}" data-fingerprint="{{.Fingerprint}}" data-rejection="{{.Rejection}}"></data>
{{end}}<div><strong>Your decisions in this browser</strong> <output id="decided"></output></div>
<label>Your name <input id="reviewer" autocomplete="off"></label>
<button id="save">Save decisions</button>
<button id="forget" type="button">Clear all</button>
<p id="unfinished" class="warn"></p>
<p id="saved" role="status"></p>
</form>
`, `
#decisions { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 12px; margin-top: 16px; padding: 10px 14px; border: 1px solid var(--link); border-radius: 6px; background: #eef3fb; }
#decisions data, #decisions p:empty { display: none; }
#decisions input, #decisions button { max-width: 100%; padding: 4px 10px; font: inherit; }
#decisions p { width: 100%; max-height: 4.5em; margin: 0; overflow-y: auto; }
#decisions > div { flex: 1 1 260px; font-size: 14px; line-height: 1.3; }
#decided { display: block; }
#reviewer { width: 11em; }
#save { border: 1px solid var(--link); border-radius: 4px; background: var(--link); color: #fff; cursor: pointer; }
@media screen and (min-width: 900px) and (min-height: 500px) {
  #decisions { position: sticky; bottom: 0; }
  html:has(#decisions) { scroll-padding-bottom: 160px; }
}
@media print { #decisions { display: none; } }`)

func (DecisionBar) markup() markup { return decisionBarHTML }

func (DecisionBar) draw(*pdf) {}
