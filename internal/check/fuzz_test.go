package check_test

import (
	"os"
	"path/filepath"
	"testing"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/check"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

// FuzzWholeCheck reads the rules once, since that takes longer than a check.
func FuzzWholeCheck(f *testing.F) {
	f.Add(header + ladder("2012-06-14", "-0.2350", -1, 1) + "Total,,\n")
	f.Add("Symbol;Date;Expiry;first_trade_date;price;low_limit;underlying_expiry\n9TM1 C-0.5;16.05.2011;40690;2011-05-16;0,0025;1;\n")
	f.Add(`{"product":"5N","month":"Z9","date":"2199-12-31","calls":[{"strike":1e5,"final_settle":1,"cash_value":2}]}`)
	f.Add("35=d|55=5M|461=OC|200=201207|202=0.1|541=20120629|75=20120614|\n")
	f.Add(`<a product="5M" month="N12"><put strike="1"/></a>`)
	path := filepath.Join(f.TempDir(), "feed")
	j := job.Job{Rules: job.Builtin(), Settings: reports.Settings{FailOn: reports.Error, MaxFindings: 5},
		Inputs: []job.Input{{Source: source.Source{Name: "feed", Path: path}, Role: profile.Listing}}}
	o, err := j.Options()
	testkit.Must(f, err)
	f.Fuzz(func(t *testing.T, text string) {
		_ = os.Remove(path) // Some file systems flush a file that is overwritten.
		testkit.Must(t, os.WriteFile(path, []byte(text), 0o600))
		if r, err := check.Run(t.Context(), o); err == nil {
			in := r.Inputs[0]
			if in.Rows != in.Checked+in.Other+in.Unreadable || r.Verdict == reports.Conforms && (in.Checked == 0 || in.Unreadable > 0) {
				t.Errorf("%s with %+v", r.Verdict, in)
			}
		}
	})
}
