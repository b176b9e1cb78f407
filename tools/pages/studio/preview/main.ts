// The entry of the studio's preview: the real game, which the studio steers by messages.
import '../../../../src/styles/index.css';
// Its rules hold only under the soft style, which may be chosen at any moment.
import '../../../../src/styles/soft/screens.css';
import './preview.css';
import { stayOpen } from '../../stay-open.ts';
import { passForPhone } from './as-phone.ts';
import { steer, whenOpened } from './steer.ts';
import { followCampaign } from './follow-campaign.ts';

passForPhone();
stayOpen();
const follower = followCampaign();
const [opened] = await Promise.all([whenOpened(), import('../../../../src/main.tsx')]);
steer(opened, follower);
