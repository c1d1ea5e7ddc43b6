# Every outage in turn, with the buildings rationed to what they need in an emergency.
rationed: true
