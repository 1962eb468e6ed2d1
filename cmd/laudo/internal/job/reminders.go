package job

import (
	"time"

	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// Reminders returns the warnings that depend on the clock. They are for the
// terminal and the page: no document holds them, so its bytes never change with the day.
func (j *Job) Reminders() fault.List {
	year, month, day := time.Now().Date()
	return j.Case.CheckBase(j.Result.Base, calendar.NewDate(year, int(month), day))
}
