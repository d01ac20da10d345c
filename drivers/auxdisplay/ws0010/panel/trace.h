/* SPDX-License-Identifier: GPL-2.0 */

#undef TRACE_SYSTEM
#define TRACE_SYSTEM ws0010

#if !defined(_WS0010_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define _WS0010_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

/* An array, because __assign_str() takes different arguments from 6.10 on */
#define WS0010_TRACE_NAME_LEN	32

TRACE_EVENT(ws0010_write,
	    TP_PROTO(struct device *dev, bool rs, const u8 *bytes, size_t len),
	    TP_ARGS(dev, rs, bytes, len),
	    TP_STRUCT__entry(__array(char, name, WS0010_TRACE_NAME_LEN)
			     __field(bool, rs)
			     __dynamic_array(u8, bytes, len)),
	    TP_fast_assign(strscpy(__entry->name, dev_name(dev), WS0010_TRACE_NAME_LEN);
			   __entry->rs = rs;
			   memcpy(__get_dynamic_array(bytes), bytes, len);),
	    TP_printk("%s %s %s", __entry->name, __entry->rs ? "data" : "instruction",
		      __print_hex(__get_dynamic_array(bytes), __get_dynamic_array_len(bytes)))
);

TRACE_EVENT(ws0010_resync,
	    TP_PROTO(struct device *dev, u8 step, bool nibble),
	    TP_ARGS(dev, step, nibble),
	    TP_STRUCT__entry(__array(char, name, WS0010_TRACE_NAME_LEN)
			     __field(bool, nibble)
			     __field(u8, value)),
	    TP_fast_assign(strscpy(__entry->name, dev_name(dev), WS0010_TRACE_NAME_LEN);
			   __entry->nibble = nibble;
			   __entry->value = nibble ? step >> 4 : step;),
	    TP_printk("%s %s %x", __entry->name, __entry->nibble ? "nibble" : "byte",
		      __entry->value)
);

TRACE_EVENT(ws0010_read,
	    TP_PROTO(struct device *dev, bool rs, int result),
	    TP_ARGS(dev, rs, result),
	    TP_STRUCT__entry(__array(char, name, WS0010_TRACE_NAME_LEN)
			     __field(bool, rs)
			     __field(int, value)
			     __field(int, error)),
	    TP_fast_assign(strscpy(__entry->name, dev_name(dev), WS0010_TRACE_NAME_LEN);
			   __entry->rs = rs;
			   __entry->value = max(result, 0);
			   __entry->error = min(result, 0);),
	    TP_printk("%s %s %02x error=%d", __entry->name, __entry->rs ? "data" : "status",
		      __entry->value, __entry->error)
);

DECLARE_EVENT_CLASS(ws0010_outcome,
		    TP_PROTO(struct device *dev, int error),
		    TP_ARGS(dev, error),
		    TP_STRUCT__entry(__array(char, name, WS0010_TRACE_NAME_LEN)
				     __field(int, error)),
		    TP_fast_assign(strscpy(__entry->name, dev_name(dev), WS0010_TRACE_NAME_LEN);
				   __entry->error = error;),
		    TP_printk("%s error=%d", __entry->name, __entry->error)
);

/* The panel was found wrong. */
DEFINE_EVENT(ws0010_outcome, ws0010_fault,
	     TP_PROTO(struct device *dev, int error), TP_ARGS(dev, error));

/* An attempt to recover it has ended. */
DEFINE_EVENT(ws0010_outcome, ws0010_recovery,
	     TP_PROTO(struct device *dev, int error), TP_ARGS(dev, error));

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH panel
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
