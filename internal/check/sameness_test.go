package check_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

// drawnListing is a made-up day of 5M, and the faults that were put in it.
type drawnListing struct {
	text, settlements string
	faults            counts
}

// drawListing lists a few more strikes than the ten on each side of the money
// that 520B.05(B) wants, then leaves some out and may move an expiry.
func drawListing(random *rand.Rand, months, atTheMoney int) drawnListing {
	const band = 10
	l := drawnListing{header, "PRODUCT SYMBOL,CONTRACT MONTH,CONTRACT YEAR,SETTLE,TRADEDATE\n", counts{}}
	for i, days := range [][2]string{{"06-29", "06-28"}, {"07-31", "08-01"}}[:months] {
		moved := random.IntN(2)
		l.faults["expiry-wrong"] += moved
		l.settlements += fmt.Sprintf("NS,%d,2012,%s,06/13/2012\n", 7+i, cents(atTheMoney))
		low, high := atTheMoney-band-random.IntN(3), atTheMoney+band+random.IntN(3)
		for _, side := range "CP" {
			for strike := low; strike <= high; strike++ {
				if random.IntN(20) > 0 {
					l.text += fmt.Sprintf("2012-06-14,5M,2012-%02d,%c,%s,2012-%s,%s\n", 7+i, side, cents(strike), days[moved], cents(atTheMoney))
				} else if max(strike-atTheMoney, atTheMoney-strike) <= band {
					l.faults["strike-missing"]++
				}
			}
		}
	}
	maps.DeleteFunc(l.faults, func(_ string, n int) bool { return n == 0 })
	return l
}

// wrappers lists the ways to pack a file. Go has no writer of bzip2.
func wrappers(t *testing.T) map[string]func(string) string {
	all := map[string]func(string) string{
		"nothing": func(text string) string { return text },
		"gzip":    func(text string) string { return gzipped(t, text) },
		"zstd":    func(text string) string { return zstded(t, text) },
		"xz":      func(text string) string { return xzed(t, text) },
		"zip":     func(text string) string { return zipped(t, "feed", text) },
		"tar":     func(text string) string { return tarred(t, "./feed", text) },
		"tar.gz":  func(text string) string { return gzipped(t, tarred(t, "feed", text, "README", "Made up.")) },
	}
	if _, err := exec.LookPath("bzip2"); err != nil {
		t.Log("bzip2 is left out: the program is missing")
		return all
	}
	all["bzip2"] = func(text string) string {
		packer := exec.CommandContext(t.Context(), "bzip2")
		packer.Stdin = strings.NewReader(text)
		packed, err := packer.Output()
		testkit.Must(t, err)
		return string(packed)
	}
	return all
}

// outcome is a report's findings, and its coverage of the clauses that another
// one checked. A layout with more fields may cover more.
func outcome(r, native *reports.Report) []string {
	all := append(slices.Sorted(slices.Values(essence(r))), fmt.Sprint(r.Verdict, r.Inputs[0].Checked, r.Inputs[0].Other, r.Inputs[0].Unreadable))
	for _, c := range native.Clauses {
		if own := clause(r, c.Clause); c.Checked > 0 {
			all = append(all, fmt.Sprint(c.Clause, own.Status, own.Checked))
		}
	}
	return all
}

func TestOneListingGivesTheSameFindingsAndCoverageInEveryLayoutAndContainer(t *testing.T) {
	random, packers, profiles := rand.New(rand.NewPCG(11, 520)), wrappers(t), map[string]bool{}
	packings := slices.Sorted(maps.Keys(packers))
	for round := range packings {
		months, negative := 1+round%2, round%4 < 2
		l := drawListing(random, months, map[bool]int{true: -5, false: 53}[negative]-random.IntN(40))
		check := func(name, text, profileText string) *reports.Report {
			run := of(t, text).input(profile.Settlements, "settlements.csv", l.settlements)
			run.Inputs[0].Name = name
			if profileText != "" {
				run.profile(profileText)
			}
			r := run.report()
			for _, in := range r.Inputs {
				profiles[strings.TrimPrefix(in.Profile, "profile.yaml over ")] = true
			}
			return r
		}
		native := map[bool]*reports.Report{
			false: check("native", l.text, "columns: {underlying_settle: []}"),
			true:  check("native", l.text, "columns: {underlying_settle: [], expiry: []}"),
		}
		testkit.Equal(t, l.faults, lessSampleWarnings(native[false], l.faults))

		texts := map[string]string{}
		if months == 1 {
			for _, some := range []map[string]string{forms(t, l.text), xmlForms(l.text), exchangeForms(t, l.text)} {
				maps.Copy(texts, some)
			}
		}
		for name, form := range vendorForms {
			if !negative || !form.noSign {
				texts[name] = form.write(t, l.text)
			}
		}
		for i, name := range slices.Sorted(maps.Keys(texts)) {
			form, packing := vendorForms[name], packings[(i+round)%len(packings)]
			want := native[form.noExpiry]
			if diff := cmp.Diff(outcome(want, want), outcome(check(name, packers[packing](texts[name]), form.profile), want)); diff != "" {
				t.Errorf("round %d, %s in %s (-native +got):\n%s", round, name, packing, diff)
			}
		}
	}
	for _, name := range profile.BuiltinNames() {
		if !profiles[name] {
			t.Errorf("no layout is read by the profile %s", name)
		}
	}
}
