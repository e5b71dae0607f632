package otcl

// KeepUsersInstproc returns a func that puts an instproc back as it is now. It is nil unless a script file defined it.
func (c *Class) KeepUsersInstproc(name string) (restore func()) {
	m := c.instprocs.get(name)
	if m == nil || m.proc == nil || !c.interp().IsFromFile(m.proc.Body()) {
		return nil
	}
	return func() { c.setInstproc(name, m) }
}
