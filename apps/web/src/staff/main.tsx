import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './shell/staff.css';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { createRoot } from 'react-dom/client';
import { StaffApp } from './StaffApp.js';
import { colours, theme } from './shell/theme.js';

createRoot(document.getElementById('root')!).render(
  <MantineProvider theme={theme} cssVariablesResolver={colours} forceColorScheme="light">
    <Notifications position="bottom-center" />
    <StaffApp />
  </MantineProvider>,
);
