package nam

import "slices"

func (r *reader) rememberFrame(frame *Span) {
	const remembered = 1024
	frames := r.onLAN[frame.Via]
	r.onLAN[frame.Via] = append(frames[max(0, len(frames)-remembered):], frame)
}

func (r *reader) frame(lan, id int32) *Span {
	for _, frame := range slices.Backward(r.onLAN[lan]) {
		if frame.ID == id && frame.Kind != void {
			return frame
		}
	}
	return nil
}

// receiveFromLAN tells a frame where it was going. Each further receiver gets a copy.
func (r *reader) receiveFromLAN(lan, station, id int32) {
	frame := r.frame(lan, id)
	if frame == nil {
		return
	}
	if frame.To != lan {
		frame = r.add(*frame)
	}
	frame.To, frame.End = station, max(r.time, frame.Start)
}
