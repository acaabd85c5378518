package main

import (
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
)

// patience is how long a run lasts before it shows progress.
const patience = 300 * time.Millisecond

// showProgress draws a bar on standard error, if that is a terminal. The
// caller runs finish to clear it.
func showProgress() (update func(done, total int64), finish func()) {
	if !isTerminal(os.Stderr) {
		return nil, func() {}
	}
	var bar *progressbar.ProgressBar
	start := time.Now()
	// A bar that cannot be drawn is no reason to stop, so its errors are dropped.
	update = func(done, total int64) {
		if bar == nil && time.Since(start) > patience {
			bar = progressbar.NewOptions64(total+1, progressbar.OptionSetWriter(os.Stderr), progressbar.OptionSetDescription("checking"),
				progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetPredictTime(false))
		}
		if bar != nil {
			_ = bar.Set64(min(done, total))
		}
	}
	return update, func() {
		if bar != nil {
			_ = bar.Clear()
		}
	}
}
