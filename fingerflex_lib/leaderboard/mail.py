"""Sending students their links, through the mail server that course.toml names."""

import os
import smtplib
import ssl
from collections.abc import Mapping
from email.message import EmailMessage
from email.utils import formatdate, make_msgid

from fingerflex_lib.grading.course.sections import Mail
from fingerflex_lib.leaderboard.credentials import LINK_DAYS

THIS_COMPUTER = ("localhost", "127.0.0.1", "::1")
LETTER = """\
This link signs you in to the site of {course}, and gives you a new secret:

{link}

It works once, for {days} days, and is for you alone. If you did not expect it, you need do nothing.
"""


def send_links(mail: Mail, course: str, codes: Mapping[str, str]) -> str:
    """Send each address its code. Return what happened, for the log."""
    refused, sent = [], 0
    try:
        with _connected(mail) as server:
            for address, code in codes.items():
                try:
                    server.send_message(_letter(mail, course, address, code), to_addrs=[address])
                    sent += 1
                except (smtplib.SMTPRecipientsRefused, smtplib.SMTPNotSupportedError, ValueError):
                    refused.append(address)
    except OSError as error:
        return f"Mail failed after {sent} of {len(codes)} links: {error}"
    failed = f" Mail failed for {', '.join(refused)}." if refused else ""
    return f"Links sent by mail: {sent}.{failed}"


def _connected(mail: Mail) -> smtplib.SMTP:
    """A link is as good as a secret, so it leaves this computer only encrypted."""
    context = ssl.create_default_context()
    if mail.port == 465:
        server: smtplib.SMTP = smtplib.SMTP_SSL(mail.server, mail.port, timeout=30, context=context)
    else:
        server = smtplib.SMTP(mail.server, mail.port, timeout=30)
        if mail.server not in THIS_COMPUTER:
            server.starttls(context=context)
    if mail.user:
        server.login(mail.user, os.environ.get("FINGERFLEX_MAIL_PASSWORD", ""))
    return server


def _letter(mail: Mail, course: str, address: str, code: str) -> EmailMessage:
    letter, link = EmailMessage(), f"{mail.site.rstrip('/')}/join/{code}"
    letter["From"], letter["To"], letter["Date"] = mail.sender, address, formatdate()
    letter["Subject"] = f"Your link to {' '.join(course.split())}"
    letter["Message-ID"] = make_msgid(domain=mail.sender.partition("@")[2])
    letter.set_content(LETTER.format(course=course, link=link, days=LINK_DAYS))
    return letter
