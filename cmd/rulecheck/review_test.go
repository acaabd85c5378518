//go:build unix

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"rulecheck/internal/review/signoff"
	"rulecheck/internal/testkit"
	"rulecheck/internal/testkit/browser"
)

const (
	savedName = "rulecheck-decisions.json"
	markup    = `</textarea><script>console.log("run")</script> <img src=x> &amp; "so": #1 \n {x} é`
)

func control(clause, selector string) chromedp.CSS {
	return chromedp.CSS(`[data-clause='` + clause + `'] ` + selector)
}

func choose(clause, decision string) chromedp.Action[chromedp.Void] {
	return chromedp.Click(control(clause, `input[value='`+decision+`']`))
}

func TestAReviewerSignsWithoutATerminal(t *testing.T) {
	tab, d := browser.Open(t), desk{t, t.TempDir()}
	visit := func(page string) { tab.Go(filepath.Join(d.folder, "site", page)) }
	value := func(selector chromedp.CSS) string {
		return tab.Eval(`document.querySelector("` + string(selector) + `").value`)
	}
	d.run("rulecheck docs --out site", 0)
	tab.Do(chromedp.EmulateViewport(1280, 900))

	// Nothing is saved without a decision, a reason for a rejection, and a name.
	visit("902A.html")
	tab.Do(chromedp.Click(chromedp.CSS("#save")))
	testkit.Contains(t, tab.Visible("#saved")[0], "Approve or reject a clause first")
	tab.Do(choose("902A.07", "approved"), choose("902A.05(B)", "rejected"), chromedp.Click(chromedp.CSS("#save")))
	testkit.Contains(t, tab.Visible("#saved")[0], "Each rejection needs a comment")
	tab.Do(chromedp.SendKeys(control("902A.05(B)", "textarea"), markup), chromedp.SendKeys(control("902A.01", "textarea"), "Later"), chromedp.Click(chromedp.CSS("#save")))
	testkit.Contains(t, tab.Visible("#saved")[0], "Enter your name")
	testkit.Equal(t, []string{"902A.01 has a comment, but no decision."}, tab.Visible("#unfinished"))

	// The decisions outlast a reload, and follow the reviewer to another page.
	tab.Do(chromedp.Reload())
	testkit.Equal(t, []string{"rejected", markup}, []string{value(control("902A.05(B)", ":checked")), value(control("902A.05(B)", "textarea"))})
	visit("520B.html")
	testkit.Equal(t, []string{"1 approved, 1 rejected, 47 not decided"}, tab.Visible("#decided"))

	// The rest takes only the keyboard: Tab to the first form, approve, comment, go to Save, give a name.
	for presses := 0; tab.Eval("document.activeElement.type") != "radio"; presses++ {
		if presses == 200 {
			t.Fatal("Tab does not reach a decision")
		}
		tab.Do(chromedp.KeyEvent(kb.Tab))
	}
	tab.Do(chromedp.KeyEvent(kb.ArrowDown + kb.Tab + "Two" + kb.Enter + "lines" + kb.Tab + kb.Enter))
	saved := tab.Download(savedName, chromedp.KeyEvent("<b>Desk</b>"+kb.Tab+kb.Enter))
	testkit.Contains(t, tab.Visible("#saved")[0], "saving 3 decisions", "left out")
	testkit.Must(t, testkit.Schema[signoff.Saved](t, "schemas/decisions.schema.json", "rulecheck decisions saved from the site", true)(testkit.Read(t, saved)))

	// One changed clause keeps the whole file out of the ledger.
	d.run("rulecheck features mine", 0)
	feature := filepath.Join(d.folder, "mine/902A/07-limits.feature")
	testkit.Must(t, os.WriteFile(feature, []byte(strings.Replace(testkit.Read(t, feature), "up or down", "upwards", 1)), 0o600))
	sign := "rulecheck review sign --ledger l.yaml --from " + saved
	testkit.Contains(t, d.run(sign+" --features mine", exitCouldntCheck), "902A.07 has changed since the page was made")
	testkit.Contains(t, d.run(sign+" --by Another", exitCouldntCheck), "leave out --by")
	testkit.Contains(t, d.run("rulecheck review status --ledger l.yaml", exitFindings), "l.yaml does not exist")

	// On the clauses that the page showed it is recorded, in part or whole, and only once.
	testkit.Contains(t, d.run(sign+" 520B", 0), "1 clause approved by <b>Desk</b>", "2 decisions on clauses that were not named")
	testkit.Contains(t, d.run(sign, 0), "1 clause approved", "1 clause rejected", "1 decision that the ledger holds already")
	testkit.Contains(t, d.run("rulecheck review status --ledger l.yaml", exitFindings), "2 approved, 1 rejected, 46 unsigned", "comment: "+markup, "comment: Two lines")

	// The site, made again, shows the markup as text, and asks anew only about the changed clause.
	d.run("rulecheck docs --out site --ledger l.yaml --features mine", 0)
	visit("902A.html")
	testkit.Contains(t, strings.Join(tab.Visible(".card > p"), "\n"), "Rejected by <b>Desk</b>", "Comment. "+markup)
	testkit.Equal(t, []string{"1 approved, 1 rejected, 47 not decided"}, tab.Visible("#decided"))
	testkit.Contains(t, tab.Visible("#unfinished")[0], "902A.07 has changed since you decided")

	// Characters that cannot be typed, but can be pasted, do not spoil the file.
	tab.Eval(`document.querySelector("` + string(control("902A.05(B)", "textarea")) + `").value = "a\x7f\x01\x85\u2028\ufeff\ud800 😀"`)
	saved = tab.Download(savedName, choose("902A.07", "approved"), choose("902A.05(B)", "approved"), chromedp.Click(chromedp.CSS("#save")))
	testkit.Contains(t, d.run("rulecheck review sign --ledger l.yaml --features mine --from "+saved, 0), "2 clauses approved", "902A.05(B) overturns the rejection")
	testkit.Contains(t, d.run("rulecheck review status 902A.07 '902A.05(B)' --ledger l.yaml --features mine", 0), "😀")

	tab.Eval("window.confirm = () => true")
	tab.Do(chromedp.Click(chromedp.CSS("#forget")), chromedp.Reload())
	testkit.Equal(t, []string{"0 approved, 0 rejected, 49 not decided"}, tab.Visible("#decided"))

	// A browser that will not keep the decisions says so, and still saves them.
	tab.Eval("Storage.prototype.setItem = () => { throw new Error() }")
	saved = tab.Download(savedName, choose("902A.01", "approved"), chromedp.SendKeys(chromedp.CSS("#reviewer"), "Desk"+kb.Enter))
	testkit.Contains(t, tab.Visible("#unfinished")[0], "does not keep your decisions")
	testkit.Contains(t, testkit.Read(t, saved), `"clause": "902A.01"`)
}
