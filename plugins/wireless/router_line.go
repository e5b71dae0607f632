package wireless

// TraceLine is Tracef for a line that is ready, and returns it empty for the next.
func (r *Router) TraceLine(line []byte) []byte {
	line = append(line, '\n')
	r.traceFile.Put(line)
	return line[:0]
}
