"""Files that carry address XML inside something else: a SIP or HTTP message, other XML, or JSON."""
